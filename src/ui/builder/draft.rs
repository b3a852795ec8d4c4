use crate::browser::{collect, collected, set_aside};
use crate::markup::prose;
use crate::request::Refusal;
use crate::sequence::{Sequence, TOPICS, shipped};
use crate::text::{Message, Words, say};
use std::rc::Rc;
use yew::prelude::*;

/// The viewer's sequence, and the ways to change it.
#[derive(Clone, PartialEq, Properties)]
pub struct Draft {
    pub words: Words,
    pub sequence: UseStateHandle<Rc<Sequence>>,
    /// What is said of the last change, and what there was before it.
    pub notice: UseStateHandle<(Vec<Message>, Option<Sequence>)>,
}

impl Draft {
    pub fn change(&self, change: impl FnOnce(&mut Sequence)) {
        // Undo would take this change back too.
        if self.notice.1.is_some() {
            self.notice.set((self.notice.0.clone(), None));
        }
        self.store(change);
    }

    /// For a change that takes something away. What is shipped need not be kept.
    pub fn replace(&self, said: Vec<Message>, change: impl FnOnce(&mut Sequence)) {
        let before = Some(collected()).filter(|before| *before != Sequence::default());
        let is_shipped = |it: &&Sequence| {
            TOPICS
                .as_flattened()
                .iter()
                .any(|(name, _)| shipped(name).is_ok_and(|ours| ours.in_words(&self.words) == **it))
        };
        before.iter().filter(|before| !is_shipped(before)).cloned().for_each(set_aside);
        self.notice.set((said, before));
        self.store(change);
    }

    fn store(&self, change: impl FnOnce(&mut Sequence)) {
        let mut sequence = collected();
        change(&mut sequence);
        if !collect(&sequence) {
            self.notice.set((vec![say!("builder-unstored")], None));
        }
        self.sequence.set(sequence.into());
    }

    pub fn take(&self, read: Result<(Sequence, Vec<Message>), Refusal>) {
        match read {
            Ok((new, remarks)) => {
                let (new, words) = (new.in_words(&self.words), &self.words);
                let opened = say!("builder-opened", title = new.heading(words));
                if new != collected() || !remarks.is_empty() {
                    self.replace([vec![opened], remarks].concat(), |sequence| *sequence = new);
                }
            }
            Err(refusal) => self.notice.set((vec![refusal.message], None)),
        }
    }

    pub fn on<E>(&self, act: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let draft = self.clone();
        Callback::from(move |event| act(&draft, event))
    }

    pub fn say(&self, message: &Message) -> Html {
        prose(&self.words.rich(message)).into()
    }
}
