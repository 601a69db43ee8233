// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waiting. While a target is open, signals get through here and nowhere else,
 * so Ctrl-C cannot cut a byte or an update in two.
 */
#include <glib.h>
#include <poll.h>
#include <signal.h>

#include "lcdctl.h"

static const int fatal_signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
static sigset_t usual_mask;
static sig_atomic_t caught;

static void note_signal(int number)
{
	caught = number;
}

void hold_signals(void)
{
	sigset_t held;

	sigemptyset(&held);
	for (size_t i = 0; i < ARRAY_SIZE(fatal_signals); i++)
		sigaddset(&held, fatal_signals[i]);
	sigprocmask(SIG_BLOCK, &held, &usual_mask);
	/* One that is ignored, as under nohup, stays so. */
	for (size_t i = 0; i < ARRAY_SIZE(fatal_signals); i++)
		if (signal(fatal_signals[i], note_signal) == SIG_IGN)
			signal(fatal_signals[i], SIG_IGN);
}

bool interrupted(void)
{
	sigset_t held;

	sigprocmask(SIG_SETMASK, &usual_mask, &held);
	sigprocmask(SIG_SETMASK, &held, NULL);
	return caught;
}

/*
 * Keep the target, if any, going until @fd, if not negative, can be read, or until
 * @ms, if not negative, have passed. Return false if a signal ends the wait.
 */
bool idle(struct target *target, int fd, int ms)
{
	gint64 end = ms < 0 ? G_MAXINT64 : g_get_monotonic_time() + ms * 1000LL;
	struct pollfd input = { .fd = fd, .events = POLLIN };

	while (!interrupted()) {
		gint64 next = target && target->ops->tick ? target->ops->tick(target) : G_MAXINT64;
		gint64 now = g_get_monotonic_time();
		gint64 us = CLAMP(MIN(next, end) - now, 0, G_TIME_SPAN_HOUR);
		struct timespec timeout = { us / G_USEC_PER_SEC, us % G_USEC_PER_SEC * 1000 };

		if (now >= end || ppoll(&input, 1, &timeout, &usual_mask) > 0)
			return true;
	}
	return false;
}

/* Die of the signal after all, so that a shell's loop ends too. */
void exit_if_interrupted(void)
{
	if (!interrupted())
		return;
	fflush(stdout);
	signal(caught, SIG_DFL);
	raise(caught);
	sigprocmask(SIG_SETMASK, &usual_mask, NULL);
}
