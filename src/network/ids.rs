//! Positions in a network's lists, each with a type of its own so that they cannot be mixed up.

/// Declares a `u32` newtype that indexes vectors and slices.
macro_rules! id_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub u32);

        impl $name {
            /// Stands for "none" in the solver's packed arrays, where an `Option` would double the size.
            pub const NONE: Self = Self(u32::MAX);

            pub const fn index(self) -> usize {
                self.0 as usize
            }

            /// This id, unless it is [`Self::NONE`].
            pub fn some(self) -> Option<Self> {
                if self.0 == Self::NONE.0 { None } else { Some(self) }
            }
        }

        $crate::network::id_type!(@index $name, [T]);
        $crate::network::id_type!(@index $name, Vec<T>);
    };
    (@index $name:ident, $list:ty) => {
        impl<T> std::ops::Index<$name> for $list {
            type Output = T;

            fn index(&self, id: $name) -> &T {
                &self[id.index()]
            }
        }

        impl<T> std::ops::IndexMut<$name> for $list {
            fn index_mut(&mut self, id: $name) -> &mut T {
                &mut self[id.index()]
            }
        }
    };
}
pub(crate) use id_type;

id_type! {
    /// A node's position in its network.
    NodeId
}

id_type! {
    /// An arc's position in its network.
    ArcId
}

/// Gives id types the functions that make ids from positions.
macro_rules! id_constructors {
    ($($name:ident),+) => {$(
        impl $name {
            pub const fn new(index: usize) -> Self {
                Self(index as u32)
            }

            /// The first `count` ids, in order.
            pub fn all(count: usize) -> impl DoubleEndedIterator<Item = Self> + Clone {
                (0..count as u32).map(Self)
            }
        }
    )+};
}

id_constructors!(NodeId, ArcId);

/// A node or an arc: what can be selected, pointed at or found at fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Item {
    Node(NodeId),
    Arc(ArcId),
}
