package mcap.io.scenario;

import mcap.model.Scenario;

/**
 * What a scenario file holds.
 *
 * @param exercise the text of the exercise that the scenario answers, unchecked; empty where the file names none
 */
public record ScenarioFile(Scenario scenario, String exercise) {}
