//! The names and meanings of the controls in each edition. Rows follow [`control::index`].

use super::{
    Class::{self, *},
    control::{self, *},
};

pub struct Control {
    pub class: Class,
    /// The name in X3.4-1986 and ISO 646, then any second name after a bar.
    pub names: &'static str,
    /// The name in X3.4-1968, 4.1.
    pub name_1968: &'static str,
    /// The subclause of X3.4-1986 clause 7.
    pub clause_1986: u8,
    /// The subclause of ISO 646:1983 clause 8.
    pub clause_iso: u8,
    pub meaning: &'static str,
}

const fn row(
    class: Class,
    names: &'static str,
    name_1968: &'static str,
    [clause_1986, clause_iso]: [u8; 2],
    meaning: &'static str,
) -> Control {
    Control { class, names, name_1968, clause_1986, clause_iso, meaning }
}

#[rustfmt::skip]
pub static CONTROLS: [Control; 34] = [
    row(OtherControl, "NULL", "Null", [24, 26], "Fills time on a line or room on a medium, and carries no information. Blank tape reads as NUL."),
    row(Transmission, "START OF HEADING", "Start of Heading", [28, 29], "Opens the heading of a message: the part that says where it is to go."),
    row(Transmission, "START OF TEXT", "Start of Text", [29, 30], "Opens the text of a message, and closes its heading if it has one."),
    row(Transmission, "END OF TEXT", "End of Text", [17, 17], "Closes the text of a message. A block check often follows it."),
    row(Transmission, "END OF TRANSMISSION", "End of Transmission", [14, 14], "Says that the sender has finished, after one text or several."),
    row(Transmission, "ENQUIRY", "Enquiry", [13, 13], "Asks the far station to answer with its identity or its state: “Who are you?”"),
    row(Transmission, "ACKNOWLEDGE", "Acknowledge", [1, 1], "The receiver’s “yes” to the sender."),
    row(OtherControl, "BELL", "Bell", [2, 2], "Calls for a person’s attention, with a bell, a beep or a flash."),
    row(FormatEffector, "BACKSPACE", "Backspace", [3, 3], "Moves back one position and erases nothing, so a printer can strike the same place twice."),
    row(FormatEffector, "HORIZONTAL TABULATION", "Horizontal Tabulation|Punched card skip", [21, 19], "Moves along the line to the next tab stop."),
    row(FormatEffector, "LINE FEED", "Line Feed", [22, 24], "Moves down one line and stays in the same column. By agreement it may also return to the first column, as New Line."),
    row(FormatEffector, "VERTICAL TABULATION", "Vertical Tabulation", [33, 33], "Moves down to the next vertical tab stop and stays in the same column."),
    row(FormatEffector, "FORM FEED", "Form Feed", [18, 18], "Moves to the next page and stays in the same column."),
    row(FormatEffector, "CARRIAGE RETURN", "Carriage Return", [5, 5], "Returns to the first column of the same line. It does not start a new line."),
    row(CodeExtension, "SHIFT-OUT", "Shift Out", [27, 28], "Switches to a second set of graphic characters until SI comes."),
    row(CodeExtension, "SHIFT-IN", "Shift In", [26, 27], "Switches back to the usual graphic characters after SO."),
    row(Transmission, "DATA LINK ESCAPE", "Data Link Escape", [11, 11], "Joins with the next few characters to make a further transmission control."),
    row(DeviceControl, "DEVICE CONTROL ONE", "Device Control 1", [6, 6], "Starts an attached device, or lets it resume. Serial links know it as XON."),
    row(DeviceControl, "DEVICE CONTROL TWO", "Device Control 2", [7, 7], "Starts an attached device, such as a tape punch, or puts it in a special mode."),
    row(DeviceControl, "DEVICE CONTROL THREE", "Device Control 3", [8, 8], "Stops or pauses an attached device. Serial links know it as XOFF."),
    row(DeviceControl, "DEVICE CONTROL FOUR", "Device Control 4|Stop", [9, 9], "Stops or interrupts an attached device."),
    row(Transmission, "NEGATIVE ACKNOWLEDGE", "Negative Acknowledge", [23, 25], "The receiver’s “no” to the sender, which usually then sends again."),
    row(Transmission, "SYNCHRONOUS IDLE", "Synchronous Idle", [31, 32], "Keeps both ends of a synchronous line in step while there is nothing to send."),
    row(Transmission, "END OF TRANSMISSION BLOCK", "End of Transmission Block", [16, 16], "Closes one block of a message that was split up for sending."),
    row(OtherControl, "CANCEL", "Cancel", [4, 4], "Says that the data before it is wrong and is to be ignored. How much is a matter of agreement."),
    row(OtherControl, "END OF MEDIUM", "End of Medium", [12, 12], "Marks where a tape or card ends, or where its useful part does."),
    row(OtherControl, "SUBSTITUTE CHARACTER", "Substitute", [30, 31], "Stands where a damaged or invalid character was. CP/M and DOS also end files with it."),
    row(CodeExtension, "ESCAPE", "Escape", [15, 15], "Gives the next few characters another meaning, which is how the code is extended."),
    row(Separator, "FILE SEPARATOR|INFORMATION SEPARATOR FOUR", "File Separator", [19, 23], "Separates one file from the next: the highest of the four separators."),
    row(Separator, "GROUP SEPARATOR|INFORMATION SEPARATOR THREE", "Group Separator", [20, 22], "Separates groups of records. Barcode scanners send it between fields."),
    row(Separator, "RECORD SEPARATOR|INFORMATION SEPARATOR TWO", "Record Separator", [25, 21], "Separates one record from the next, within a group."),
    row(Separator, "UNIT SEPARATOR|INFORMATION SEPARATOR ONE", "Unit Separator", [32, 20], "Separates the fields of a record: the lowest of the four separators."),
    row(Space, "SPACE", "Space", [0, 0], "Both a graphic with no ink and a control that moves forward one position."),
    row(OtherControl, "DELETE", "Delete", [10, 10], "All seven holes punched: it blots out a mistake on paper tape. Readers pass over it, as fill."),
];

/// Where the editions of the 1960s after 1963 define a control otherwise than the later ones.
pub fn meaning_1968(byte: u8) -> Option<&'static str> {
    Some(match byte {
        VT => "Moves down to the next of a series of preset lines.",
        FF => "Moves to the first preset line of the next page. Nothing is said of the column.",
        DC1..=DC3 => "Switches an attached device on or off. Which does what is left open.",
        DC4 => "Switches an attached device. Where there is only one stop control, this is the one.",
        CAN => "Says that the data sent with it is wrong or is to be ignored.",
        SP => {
            "A graphic that prints nothing and also acts as a format effector, moving forward one position."
        }
        DEL => "Blots out a mistake on paper tape. Strictly it is not a control in this edition.",
        _ => return None,
    })
}

/// The acronym, name, class and meaning of a control in 1963. Its legend gives names but no definitions.
#[rustfmt::skip]
pub fn control_1963(byte: u8) -> Option<(&'static str, &'static str, Class, &'static str)> {
    const SEPARATORS: [&str; 8] = ["S0", "S1", "S2", "S3", "S4", "S5", "S6", "S7"];
    let modern = |acronym, name| control::index(byte).map(|row| (acronym, name, CONTROLS[row].class, CONTROLS[row].meaning));
    Some(match byte {
        NUL => modern("NULL", "Null/Idle")?,
        SOH => ("SOM", "Start of message", Transmission, "Opens a message, which begins with its address."),
        STX => ("EOA", "End of address", Transmission, "Closes the address; the message itself follows."),
        ETX => ("EOM", "End of message", Transmission, "Closes a message."),
        EOT => modern("EOT", "End of transmission")?,
        ENQ => ("WRU", "Who are you?", Transmission, "Asks the far station to send its identity."),
        ACK => ("RU", "Are you…?", Transmission, "Asks the far station to confirm its identity."),
        BEL => modern("BELL", "Audible signal")?,
        BS => ("FE0", "Format effector", FormatEffector, "A format effector with no set movement. It is not yet backspace."),
        HT => modern("HT/SK", "Horizontal tabulation|Skip (punched card)")?,
        LF => ("LF", "Line feed", FormatEffector, "Moves the paper up one line."),
        VT => ("VTAB", "Vertical tabulation", FormatEffector, "Moves the paper to the next vertical tab stop."),
        FF => ("FF", "Form feed", FormatEffector, "Moves the paper to the next form."),
        CR => modern("CR", "Carriage return")?,
        SO => ("SO", "Shift out", OtherControl, "Shifts out of the standard set."),
        SI => ("SI", "Shift in", OtherControl, "Shifts back into the standard set."),
        DLE => ("DC0", "Device control reserved for data link escape", DeviceControl, "A device control set aside for the data link."),
        DC1..=DC3 => (control::acronym(byte), "Device control", DeviceControl, "Switches an attached device."),
        DC4 => ("DC4", "Device control (stop)", DeviceControl, "Stops an attached device."),
        NAK => ("ERR", "Error", Transmission, "Reports an error."),
        SYN => modern("SYNC", "Synchronous idle")?,
        ETB => ("LEM", "Logical end of media", OtherControl, "Marks where the useful part of a tape or card ends."),
        CAN..=US => (SEPARATORS[usize::from(byte - CAN)], "Separator (information)", Separator, "One of eight ranked separators, S0 to S7."),
        SP => ("SP", "Word separator|Space", Space, "Separates words and prints nothing. The table of 1963 shows it as a b with a stroke."),
        0x7C => ("ACK", "Acknowledge", Transmission, "The receiver’s “yes”. It moved to 0/6 in 1965."),
        0x7E => ("ESC", "Escape", OtherControl, "Escapes from the standard set. It moved to 1/11 in 1965."),
        DEL => modern("DEL", "Delete/Idle")?,
        _ => return None,
    })
}
