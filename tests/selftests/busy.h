/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeping a panel busy from other processes. */
#ifndef BUSY_H
#define BUSY_H

#include <sys/prctl.h>
#include <sys/wait.h>

#include "harness.h"
#include "vm.h"

/* No test needs a child for this long, even on the debug kernel. */
#define CHILD_SECONDS	60

/* As fork(), but the child dies with its parent, or by SIGALRM if the parent is stuck. */
static inline pid_t start_child(void)
{
	pid_t pid = fork();

	if (pid < 0)
		fail("fork: %m");
	if (!pid) {
		prctl(PR_SET_PDEATHSIG, SIGKILL);
		signal(SIGALRM, SIG_DFL);
		alarm(CHILD_SECONDS);
	}
	return pid;
}

/* Start a process that writes until a write fails, and then exits with the errno. */
static inline pid_t start_scribbler(const char *pattern)
{
	int fd = rig_open(rig, O_APPEND);
	pid_t pid = start_child();

	for (int i = 0; !pid; i++) {
		const char *text = format(pattern, i, i, i);

		if (write(fd, text, strlen(text)) < 0)
			_exit(errno);
		usleep(1000);
	}
	close(fd);
	return pid;
}

static inline int exit_status(pid_t pid)
{
	int status;

	waitpid(pid, &status, 0);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

/* End a child that never ends by itself; return whether it was still at work. */
static inline bool stop_child(pid_t pid)
{
	int status;

	kill(pid, SIGKILL);
	waitpid(pid, &status, 0);
	return WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
}

/* Return while an I2C or SPI panel is being started anew. */
static inline void get_into_an_update(void)
{
	long before = (vm_peek(rig), rig->backend->state.traffic.transfers);

	rig_append(rig, "\e[LI");
	while (vm_peek(rig), rig->backend->state.traffic.transfers < before + 4)
		usleep(20);
}

/*
 * Have @take_away remove the panel under a busy writer. Returns whether every call then fails with
 * ENODEV.
 */
static inline bool vanishes_cleanly(void (*take_away)(void))
{
	int fd = open(rig->backend->device, O_RDWR | O_TRUNC);
	pid_t scribbler = start_scribbler("\e[L*\e[LB%d is a line that is too long to fit %d\n");
	bool clean;
	char byte;

	rig_set(rig, "overflow", "marquee");
	rig_set(rig, "refresh_ms", "30");
	rig_sleep(rig, 100);
	rig_write(rig, fd, "unfinished");
	take_away();

	clean = write(fd, "x", 1) < 0 && errno == ENODEV && read(fd, &byte, 1) < 0 &&
		errno == ENODEV && fsync(fd) && errno == ENODEV &&
		access(rig->backend->device, F_OK);
	/* Long enough for any timer that was left behind */
	rig_sleep(rig, 5000);
	close(fd);
	return exit_status(scribbler) == ENODEV && clean;
}

#endif
