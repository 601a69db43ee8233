// SPDX-License-Identifier: GPL-2.0-only
/* What is the same for every target. */
#include <unistd.h>

#include "sim/glass.h"
#include "target.h"

/* Larger than any drawing, so that each drawing reaches the terminal in one write */
#define DRAWING_SIZE	(64 * 1024)

void target_print(struct target *target, bool append, const char *text)
{
	target->ops->begin(target, append);
	target->ops->write(target, text, strlen(text));
	target->ops->end(target);
}

/* Set target->live if a terminal is to show the simulator. Call this before printing anything. */
void target_go_live(struct target *target)
{
	static char buffer[DRAWING_SIZE];

	target->live = target->simulated && !target->png && isatty(STDOUT_FILENO) &&
		       g_strcmp0(getenv("TERM"), "dumb");
	if (target->live)
		setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
}

/* Returns how many lines it has printed. */
int target_show(struct target *target)
{
	struct sim sim;

	target->ops->look(target, &sim);
	target->drawn = true;
	if (!target->png)
		return sim_draw(&sim, stdout);
	png_save(&sim, target->png);
	return 0;
}

/* The erase is not flushed, so the old drawing stays until something is printed in its place. */
static void erase_drawing(struct target *target, int lines)
{
	if (!lines)
		return;
	printf("\r\033[%dA\033[J", lines);
	target->drawn = false;
}

/*
 * Keep the panel going until @fd, if not negative, can be read, or until @ms, if
 * not negative, have passed. Return false if a signal ends the wait.
 */
bool target_idle(struct target *target, int fd, int ms)
{
	gint64 end = ms < 0 ? G_MAXINT64 : g_get_monotonic_time() + ms * G_TIME_SPAN_MILLISECOND;
	bool over = false;
	int lines = 0;

	while (!over && !interrupted()) {
		gint64 next = target->ops->tick ? target->ops->tick(target) : G_MAXINT64;

		if (target->live && !target->drawn) {
			erase_drawing(target, lines);
			lines = target_show(target);
		}
		if (target->live)
			fflush(stdout);
		over = g_get_monotonic_time() >= end || is_readable_by(fd, MIN(next, end));
	}
	/* A typed line has moved the terminal's cursor, so the drawing above it is not erased. */
	if (!over || !isatty(fd))
		erase_drawing(target, lines);
	return over;
}
