// SPDX-License-Identifier: GPL-2.0-only
/* What is the same for every target. */
#include "sim/glass.h"
#include "target.h"

void target_print(struct target *target, bool append, const char *text)
{
	target->ops->begin(target, append);
	target->ops->write(target, text, strlen(text));
	target->ops->end(target);
}

void target_show(struct target *target)
{
	struct sim sim;

	target->ops->look(target, &sim);
	if (target->png)
		png_save(&sim, target->png);
	else
		sim_draw(&sim, stdout);
	target->drawn = true;
}

/*
 * Keep the panel going until @fd, if not negative, can be read, or until @ms, if
 * not negative, have passed. Return false if a signal ends the wait.
 */
bool target_idle(struct target *target, int fd, int ms)
{
	gint64 end = ms < 0 ? G_MAXINT64 : g_get_monotonic_time() + ms * G_TIME_SPAN_MILLISECOND;

	while (!interrupted()) {
		gint64 next = target->ops->tick ? target->ops->tick(target) : G_MAXINT64;

		if (g_get_monotonic_time() >= end || is_readable_by(fd, MIN(next, end)))
			return true;
	}
	return false;
}
