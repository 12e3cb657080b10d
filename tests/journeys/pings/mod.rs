mod channels;
mod faults;
mod sending;
mod tracing;
