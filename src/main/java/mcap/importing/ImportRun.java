package mcap.importing;

import mcap.solve.Progress;

/** What the readers of one import share. */
record ImportRun(ImportOptions options, ImportWarnings warnings, Progress progress) {}
