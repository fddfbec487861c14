//! The changes that the user can make to how a file is read.
