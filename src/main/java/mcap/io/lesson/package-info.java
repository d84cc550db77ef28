/** Lessons: Markdown under a front matter that names a scenario. */
package mcap.io.lesson;
