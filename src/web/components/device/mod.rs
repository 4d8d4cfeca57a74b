//! The imaging device: as a panel, and as a view of its own.

mod device_options;
mod device_panel;
mod device_status;
mod device_view;
mod keyboard;
mod paper;
mod paper_line;
mod punched_tape;

pub use device_panel::DevicePanel;
pub use device_status::DeviceStatus;
pub use device_view::DeviceView;
pub use paper::Paper;
pub use punched_tape::tape_holes;
