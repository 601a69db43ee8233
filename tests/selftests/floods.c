// SPDX-License-Identifier: GPL-2.0-only
/* Far too much input. Times here are instruction counts, so they do not depend on the host. */
#include <sched.h>
#include <sys/time.h>

#include "busy.h"

PANELS_FIXTURE(lcd)

ON_PANEL(lcd, character, "20x4-4");
ON_PANEL(lcd, graphic, "g12864e-8080");

/* The size of a flood: $FLOOD_KIB, or a default that is smaller on the slow debug kernel */
static size_t unit(void)
{
	return atoi(getenv("FLOOD_KIB") ?: on_slow_kernel() ? "32" : "64") * 1024;
}

static char *noise(size_t size)
{
	unsigned long long *words = malloc(size), state = 1;

	for (size_t i = 0; i < size / sizeof(*words); i++) {
		state = state * 6364136223846793005ULL + 1442695040888963407ULL;
		words[i] = state ^ state >> 32;
	}
	return (char *)words;
}

/* Shrinking a cache also empties KASAN's quarantine of it. */
static long slab_kib(void)
{
	if (shell("for cache in /sys/kernel/slab/kmalloc*; do echo 1 >$cache/shrink; done"))
		fail("the caches do not shrink");
	return atol(strstr(read_file("/proc/meminfo"), "SUnreclaim:") + strlen("SUnreclaim:"));
}

static __s64 time_to_write(int fd, const char *bytes, size_t size)
{
	__s64 start = rig_now();

	rig_write_bytes(rig, fd, bytes, size);
	return rig_now() - start;
}

TEST_F(lcd, noise_takes_time_in_proportion_and_no_memory)
{
	const char *bytes = noise(10 * unit());
	int fd = rig_open(rig, O_TRUNC);
	__s64 once, ten_times;
	long before;

	rig_look(rig);
	once = time_to_write(fd, bytes, unit());
	before = slab_kib();
	ten_times = time_to_write(fd, bytes, 10 * unit());
	EXPECT_LT(ten_times, 13 * once);
	EXPECT_LT(slab_kib() - before, 256);

	rig_write(rig, fd, "\ec");
	EXPECT_GLASS("");
	rig_write(rig, fd, "clean");
	EXPECT_GLASS("clean");
}

/* Enough rounds that leaking even the smallest buffer of these calls would exceed the bound */
TEST_F(lcd, opening_writing_and_reading_leave_no_memory_behind)
{
	char returns[4096];
	long before = 0;

	memset(returns, '\r', sizeof(returns));
	for (int round = -50; round < 1500; round++) {
		int fd = rig_open(rig, O_TRUNC);

		if (!round)
			before = slab_kib();
		rig_write_bytes(rig, fd, returns, round % 8 ? 200 : sizeof(returns));
		rig_close(rig, fd);
		rig_cat(rig);
	}
	EXPECT_LT(slab_kib() - before, 256);
}

static void do_nothing(int number)
{
}

TEST_F(lcd, a_signal_ends_a_long_write)
{
	struct itimerval soon = { .it_value.tv_usec = 10000 };
	const char *bytes = noise(10 * unit());
	int fd = rig_open(rig, O_TRUNC);
	ssize_t written;

	signal(SIGALRM, do_nothing);
	setitimer(ITIMER_REAL, &soon, NULL);
	written = write(fd, bytes, 10 * unit());
	EXPECT_GT(written, 0);
	EXPECT_LT(written, 2 * unit());
}

TEST_F(lcd, a_flood_of_initialisations_starves_nobody_and_leaves_no_backlog)
{
	int fd = rig_open(rig, O_APPEND);
	__s64 longest = 0;
	char flood[4096];
	unsigned int clears;
	pid_t flooder;

	for (size_t at = 0; at < sizeof(flood); at += 4)
		memcpy(flood + at, "\e[LI", 4);
	rig_zero_counts(rig);
	flooder = start_child();
	while (!flooder)
		rig_write_bytes(rig, fd, flood, sizeof(flood));

	/* Until the panel has been started twice */
	for (int i = 0; i < 5 || vm_peek(rig)->counts.clears < 2; i++) {
		__s64 took;

		ASSERT_LT(i, 100);
		rig_sleep(rig, 20);
		took = time_to_write(fd, "x", 1);
		longest = took > longest ? took : longest;
	}
	ASSERT_TRUE(stop_child(flooder));
	clears = vm_peek(rig)->counts.clears;
	/* Another writer waits for a write or two of the flood, not for the panel. */
	EXPECT_LT(longest, on_slow_kernel() ? 600000000 : 30000000);

	rig_replace(rig, "calm");
	rig_sleep(rig, 2000);
	EXPECT_GLASS("calm");
	/* One clear for the start under way, and one for all the requests made meanwhile */
	EXPECT_LE(rig->sim.counts.clears - clears, 2);
}

FIXTURE_VARIANT(dear) {
	const char *panel, *start, *repeated;
	size_t size;
};

PANEL_FIXTURE(dear, variant->panel)

/*
 * The costliest input that a search has found, on the panel where it costs most: a character of
 * four cells, inserted from right to left and repeated, so that each cell scrolls the screen.
 */
#define DEAREST	"\e[4h\e[L<\e[7mⅧ", "\e[295b"

FIXTURE_VARIANT_ADD(dear, dearest) { "g12864e-6x64-8080", DEAREST, 64 };
FIXTURE_VARIANT_ADD(dear, dearest_on_a_20x4) { "20x4-4", DEAREST, 256 };
FIXTURE_VARIANT_ADD(dear, marquee) { "20x4-4", "\e[4h\e[?4478hx", "\r\e[255b", 1024 };
FIXTURE_VARIANT_ADD(dear, form_feeds) { "g12864e-8080", "", "\f", 4096 };
FIXTURE_VARIANT_ADD(dear, scrolling) { "g12864e-8080", "", "\eD", 4096 };

TEST_F(dear, a_write_lets_an_urgent_task_run_every_millisecond)
{
	size_t length = strlen(variant->repeated);
	int fd = rig_open(rig, O_APPEND);
	__s64 longest = 0, began;
	char text[4097];
	pid_t writer;

	for (char *end = stpcpy(text, variant->start); end + length <= text + variant->size;)
		end = stpcpy(end, variant->repeated);
	rig_set(rig, "refresh_ms", "0");
	rig_look(rig);
	/* The simulator's own work would count. */
	VM_FLAG(rig, record_only, true);
	writer = start_child();
	if (!writer)
		_exit(usleep(20000) || write(fd, text, strlen(text)) < 0);

	ASSERT_EQ(0, sched_setscheduler(0, SCHED_FIFO, &(struct sched_param) { 1 }));
	usleep(15000);
	began = rig_now();
	for (__s64 before = began; !waitpid(writer, NULL, WNOHANG); before = rig_now()) {
		usleep(100);
		if (rig_now() - before > longest)
			longest = rig_now() - before;
	}
	/* QEMU runs the debug kernel's two CPUs in turns of tens of milliseconds. */
	EXPECT_LT(longest, on_slow_kernel() ? 200000000 : 1000000);
	/* A write that ends sooner than this is too cheap to show anything. */
	EXPECT_GT(rig_now() - began, 10000000);
}

TEST_HARNESS_MAIN
