use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    Play,
    Pause,
    Rewind,
    StepBack,
    StepForward,
    Previous,
    Next,
    Close,
}

impl Icon {
    pub fn view(self) -> Html {
        let outline = match self {
            Self::Play => "M4 3l9 5-9 5z",
            Self::Pause => "M4 3h3v10H4zM9 3h3v10H9z",
            Self::Rewind => "M8 4v8L2 8zM14 4v8L8 8z",
            Self::StepBack => "M11 4h2v8h-2zM9 4v8L3 8z",
            Self::StepForward => "M3 4h2v8H3zM7 4v8l6-4z",
            Self::Previous => "M8 5l5 5-1 1-4-4-4 4-1-1z",
            Self::Next => "M8 11l5-5-1-1-4 4-4-4-1 1z",
            Self::Close => "M4 3l4 4 4-4 1 1-4 4 4 4-1 1-4-4-4 4-1-1 4-4-4-4z",
        };
        html! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d={outline} /></svg> }
    }
}
