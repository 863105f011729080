//! Notes, boxes and arrows as shapes.
