/** Exercises: goals for a scenario, what may be changed to reach them, and the mark that a scenario gets. */
package mcap.exercise;
