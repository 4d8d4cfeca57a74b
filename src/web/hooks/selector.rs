use crate::{explorer::Explorer, web::Store};
use std::{cell::RefCell, rc::Rc};
use yew::prelude::*;

#[hook]
pub fn use_store() -> Store {
    use_context().unwrap_or_default()
}

/// A value worked out from the state. The component draws again only when that value changes.
#[hook]
pub fn use_selector<T>(select: fn(&Explorer) -> T) -> Rc<T>
where
    T: PartialEq + 'static,
{
    use_selected((), Rc::new(move |explorer, ()| select(explorer)))
}

/// The same for a value that also depends on `inputs`, such as the rows in sight.
#[hook]
pub fn use_selector_with<I, T>(inputs: I, select: fn(&Explorer, &I) -> T) -> Rc<T>
where
    I: PartialEq + 'static,
    T: PartialEq + 'static,
{
    use_selected(inputs, Rc::new(select))
}

type Select<I, T> = Rc<dyn Fn(&Explorer, &I) -> T>;

/// The last value, and what it was worked out from.
struct Selected<I, T> {
    version: u32,
    inputs: I,
    value: Rc<T>,
}

#[hook]
fn use_selected<I, T>(inputs: I, select: Select<I, T>) -> Rc<T>
where
    I: PartialEq + 'static,
    T: PartialEq + 'static,
{
    let store = use_store();
    let last = use_mut_ref(|| None::<Selected<I, T>>);
    let current = last.take().filter(|last| last.version == store.version() && last.inputs == inputs);
    let value = current.map_or_else(|| Rc::new(select(&store.explorer(), &inputs)), |current| current.value);
    last.replace(Some(Selected { version: store.version(), inputs, value: value.clone() }));
    use_redraw_when(Box::new(move |store| refresh(&last, store, &select)));
    value
}

/// True if the value has changed.
fn refresh<I, T: PartialEq>(
    last: &RefCell<Option<Selected<I, T>>>,
    store: &Store,
    select: &Select<I, T>,
) -> bool {
    let mut last = last.borrow_mut();
    let Some(last) = last.as_mut().filter(|last| last.version != store.version()) else { return false };
    let value = select(&store.explorer(), &last.inputs);
    last.version = store.version();
    let has_changed = value != *last.value;
    if has_changed {
        last.value = Rc::new(value);
    }
    has_changed
}

/// Asks `is_stale` after each change of the state, for as long as the component lives.
#[hook]
fn use_redraw_when(is_stale: Box<dyn Fn(&Store) -> bool>) {
    let (store, redraw) = (use_store(), use_force_update());
    use_ref(|| {
        let reader = store.clone();
        let listener: Rc<dyn Fn()> = Rc::new(move || {
            if is_stale(&reader) {
                redraw.force_update();
            }
        });
        store.subscribe(&listener);
        listener
    });
}
