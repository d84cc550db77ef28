package mcap.io;

import mcap.model.Values;

/** A user or a CAP as its row gives it. In a table of degrees, east is the longitude and north the latitude. */
record Site(long row, String id, double east, double north, Values values) {}
