// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waiting. While a target is open, signals get through here and nowhere else,
 * so Ctrl-C cannot cut a byte or an update in two.
 */
#include <poll.h>
#include <signal.h>

#include "base.h"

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
	/* A signal that is ignored, as under nohup, stays ignored. */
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

/* Wait for input, at most until @end, a g_get_monotonic_time(). A negative @fd only waits. */
bool is_readable_by(int fd, gint64 end)
{
	gint64 us = CLAMP(end - g_get_monotonic_time(), 0, G_TIME_SPAN_HOUR);
	struct timespec timeout = { us / G_USEC_PER_SEC, us % G_USEC_PER_SEC * 1000 };
	struct pollfd input = { .fd = fd, .events = POLLIN };

	return ppoll(&input, 1, &timeout, &usual_mask) > 0;
}

/* Return false if a signal ends the wait. */
bool await_input(int fd)
{
	while (!interrupted())
		if (is_readable_by(fd, G_MAXINT64))
			return true;
	return false;
}

/* Raise the caught signal again, so that a shell loop around lcdctl ends too. */
void exit_if_interrupted(void)
{
	if (!interrupted())
		return;
	fflush(stdout);
	signal(caught, SIG_DFL);
	raise(caught);
	sigprocmask(SIG_SETMASK, &usual_mask, NULL);
}
