package mcap.importing;

import mcap.model.ParameterValues;

/** A user or a CAP as its row gives it. In a table of degrees, east is the longitude and north the latitude. */
record ImportedPlace(long row, String id, double east, double north, ParameterValues values) {}
