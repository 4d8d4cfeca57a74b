//! The root component: it lays out the panels, and owns the timers.

use super::{
    bar,
    dom::*,
    panels,
    store::{Store, Wake},
    ui::Ui,
};
use crate::explorer::{Action, settings::Panel};
use gloo::timers::callback::{Interval, Timeout};
use web_sys::HtmlElement;
use yew::prelude::*;

/// Milliseconds of work before a frame, in each turn between frames, and between two drawings of progress.
const BEFORE_FRAME: f64 = 6.0;
const TURN: f64 = 10.0;
const PROGRESS: f64 = 120.0;
/// For `ATTENTION` milliseconds after an action the turns are short, since the next has to wait for one.
const SHORT_TURN: f64 = 3.0;
const ATTENTION: f64 = 1000.0;
/// After the user acts, work waits this long, to let the frame through.
const PAUSE: u32 = 20;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
}

pub struct App {
    root: NodeRef,
    work: Option<Timeout>,
    /// The timer of playback, and its period.
    playback: Option<(Interval, u32)>,
    drawn_at: f64,
    changed_at: f64,
    worked_at: f64,
    bells: u32,
}

impl Component for App {
    type Message = Wake;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let store = &context.props().store;
        store.on_wake(context.link().callback(|wake| wake));
        store.work(BEFORE_FRAME, true);
        Self {
            root: NodeRef::default(),
            work: None,
            playback: None,
            drawn_at: 0.0,
            changed_at: 0.0,
            worked_at: 0.0,
            bells: 0,
        }
    }

    fn update(&mut self, context: &Context<Self>, wake: Wake) -> bool {
        let store = &context.props().store;
        let (was_urgent, now) = (store.explorer().has_urgent_work(), js_sys::Date::now());
        let is_drawing_due = self.worked_at - self.drawn_at > PROGRESS;
        match wake {
            Wake::Changed => {
                self.changed_at = now;
                // During playback the next tick would always come first.
                if !store.explorer().is_playing {
                    self.work = None;
                }
                store.work(BEFORE_FRAME, true);
            }
            Wake::Fed => {}
            // A turn either works or draws, to stay short.
            Wake::Work if is_drawing_due => self.work = None,
            Wake::Work => {
                (self.work, self.worked_at) = (None, now);
                store.work(if now - self.changed_at < ATTENTION { SHORT_TURN } else { TURN }, false);
            }
        }
        let (is_done, has_caught_up) =
            (store.explorer().capture.is_done(), was_urgent && !store.explorer().has_urgent_work());
        self.schedule(store, if wake == Wake::Changed { PAUSE } else { 0 });
        match wake {
            Wake::Changed => true,
            Wake::Fed => is_done,
            Wake::Work => is_done || has_caught_up || is_drawing_due,
        }
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let store = &context.props().store;
        let explorer = store.explorer();
        let ui = &Ui::new(store, &explorer);
        let shown = |panel| explorer.settings.panels.contains(panel);
        let panel = |panel, view: fn(&Ui) -> Html| if shown(panel) { view(ui) } else { Html::default() };
        let others = [Panel::Character, Panel::Stream, Panel::Device]
            .into_iter()
            .filter(|&panel| shown(panel))
            .count();
        let extent = match (shown(Panel::Table), others) {
            (true, 3) if explorer.settings.at.is_some() => "both whole stepping",
            (true, 3) => "both whole",
            (true, 1..) => "both",
            _ => "",
        };
        let side = nodes![
            panels::tools::view(ui),
            panel(Panel::Character, panels::character::view),
            panel(Panel::Stream, panels::stream::view),
            panel(Panel::Device, panels::device::view),
        ];
        let layout = div("layout", nodes![panel(Panel::Table, panels::table::view), div("side", side)]);
        let class = format!("septet {} {extent}", explorer.settings.theme);
        let mut root = div(&class, nodes![bar::view(ui, others == 3), complaints(ui), layout]);
        if let Some(tag) = tag_of(&mut root) {
            tag.node_ref = self.root.clone();
        }
        root
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let store = &context.props().store;
        self.drawn_at = js_sys::Date::now();
        self.schedule(store, PAUSE);
        self.ring(store);
        let Some(root) = self.root.cast::<HtmlElement>() else { return };
        sync_fields(&root);
        // The one tab stop of the grid follows the selection, and a list that opens takes the focus.
        if let Ok(Some(grid)) = root.query_selector(".grid")
            && grid.matches(":focus-within") == Ok(true)
        {
            focus(&grid, "[aria-selected=true]:not(:focus)");
        }
        if store.explorer().picker.is_some() {
            focus(&root, ".picker .popup:not(:focus-within) input");
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        (self.work, self.playback) = (None, None);
    }
}

impl App {
    fn schedule(&mut self, store: &Store, delay: u32) {
        let explorer = store.explorer();
        if !explorer.capture.is_done() && self.work.is_none() {
            let store = store.clone();
            self.work = Some(Timeout::new(delay, move || store.wake(Wake::Work)));
        }
        let period = explorer.is_playing.then(|| explorer.tick_length());
        if period != self.playback.as_ref().map(|playback| playback.1) {
            let store = store.clone();
            self.playback =
                period.map(|period| (Interval::new(period, move || store.dispatch(Action::Tick)), period));
        }
    }

    fn ring(&mut self, store: &Store) {
        let explorer = store.explorer();
        if !explorer.capture.is_indexed() {
            return;
        }
        let bells =
            if explorer.has_sound { explorer.capture.carriage(explorer.played()).bells } else { u32::MAX };
        if let Some(host) = store.host().filter(|_| bells > self.bells && explorer.has_sound) {
            host.beep();
        }
        self.bells = bells;
    }
}

fn complaints(ui: &Ui) -> Html {
    let mut lines = Vec::new();
    for complaint in &ui.explorer.complaints {
        lines.push(p("", &complaint.1));
    }
    let content = if lines.is_empty() {
        Vec::new()
    } else {
        nodes![div("complaint", nodes![div("", lines), ui.button("", "Dismiss", Action::Dismiss)])]
    };
    with(div("", content), &[("role", "alert")])
}
