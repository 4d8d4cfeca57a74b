use crate::{explorer::Explorer, web::Store};
use std::{any::Any, cell::RefCell, rc::Rc};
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
    typed(use_selected(Rc::new(()), Box::new(move |explorer| Rc::new(select(explorer)))))
}

/// The same for a value that also depends on `inputs`, such as the rows in sight.
#[hook]
pub fn use_selector_with<I, T>(inputs: I, select: fn(&Explorer, &I) -> T) -> Rc<T>
where
    I: PartialEq + 'static,
    T: PartialEq + 'static,
{
    let inputs = Rc::new(inputs);
    typed(use_selected(inputs.clone(), Box::new(move |explorer| Rc::new(select(explorer, &inputs)))))
}

/// Anything that can be compared, so that one copy of the code below serves a hundred types.
trait Value: Any {
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<T: PartialEq + 'static> Value for T {
    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
}

fn typed<T: 'static>(value: Rc<dyn Any>) -> Rc<T> {
    value.downcast().unwrap_or_else(|_| unreachable!("a hook selects the same type at every drawing"))
}

type Select = Box<dyn Fn(&Explorer) -> Rc<dyn Value>>;

/// The last value, and what it was worked out from.
struct Selected {
    version: u32,
    inputs: Rc<dyn Value>,
    select: Select,
    value: Rc<dyn Value>,
}

impl Selected {
    /// True if the value has changed.
    fn refresh(&mut self, store: &Store) -> bool {
        if std::mem::replace(&mut self.version, store.version()) == store.version() {
            return false;
        }
        let value = (self.select)(&store.explorer());
        let has_changed = !Value::equals(&*value, &*self.value);
        if has_changed {
            self.value = value;
        }
        has_changed
    }
}

#[hook]
fn use_selected(inputs: Rc<dyn Value>, select: Select) -> Rc<dyn Any> {
    let (store, redraw) = (use_store(), use_force_update());
    let last: Rc<RefCell<Option<Selected>>> = use_mut_ref(|| None);
    let is_current =
        |last: &Selected| last.version == store.version() && Value::equals(&*inputs, &*last.inputs);
    let value = last.take().filter(is_current).map_or_else(|| select(&store.explorer()), |last| last.value);
    last.replace(Some(Selected { version: store.version(), inputs, select, value: value.clone() }));
    // The store holds the listener weakly, so it lasts as long as the component.
    use_ref(|| {
        let reader = store.clone();
        let listener: Rc<dyn Fn()> = Rc::new(move || {
            let has_changed = last.borrow_mut().as_mut().is_some_and(|last| last.refresh(&reader));
            if has_changed {
                redraw.force_update();
            }
        });
        store.subscribe(&listener);
        listener
    });
    value
}
