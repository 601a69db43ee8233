// SPDX-License-Identifier: GPL-2.0-only
/* Everything at once, and things going away at the worst moment. */
#include <sched.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <sys/utsname.h>

#include "busy.h"

#define WRITERS	8

PANELS_FIXTURE(lcd)

ON_PANEL(lcd, character, "c162-full-4");
ON_PANEL(lcd, graphic, "g12864e-light-8080");

/*
 * Each write of 4096 bytes leaves two rows of one letter. It writes the first row at its start, and
 * keeps the second row wrong until its end. So a reader that gets in during the write finds a
 * mixture.
 */
static void write_letter_screens(char letter)
{
	char screen[4096];

	for (size_t at = 0; at < sizeof(screen); at += 16) {
		memcpy(screen + at, at ? "\e[2;1H" : "\e[1;1H", 6);
		memset(screen + at + 6, at && at < sizeof(screen) - 16 ? '?' : letter, 10);
	}
	for (int i = 0; i < 25; i++) {
		int fd = rig_open(rig, i % 2 ? O_APPEND : O_TRUNC);

		rig_write_bytes(rig, fd, screen, sizeof(screen));
		if (i % 8 == 0 && fsync(fd))
			_exit(1);
		close(fd);
		usleep(rand() % 5000);
	}
}

static bool is_one_letter(const char *text)
{
	return strspn(text, format("%c\n", text[0])) == strlen(text) && strcspn(text, "\n") == 10;
}

/* Read as a real-time task, which takes the CPU from a writer wherever the kernel allows. */
static void read_letter_screens(void)
{
	/* Opened once, since each open would wait for the writer. */
	int fd = open(rig->backend->device, O_RDONLY);

	if (sched_setscheduler(0, SCHED_FIFO, &(struct sched_param) { 1 }))
		_exit(2);
	for (int look = 0; look < 200; look++, usleep(500)) {
		char text[256] = "";

		if (pread(fd, text, sizeof(text) - 1, 0) <= 0 || !is_one_letter(text))
			_exit(1);
	}
}

static void turn_knobs(void)
{
	static const char *const changes[][2] = {
		{ "cursor", "both" }, { "overflow", "marquee" }, { "backlight", "7" },
		{ "refresh_ms", "20" }, { "display", "0" }, { "contrast", "30" },
		{ "display", "1" }, { "overflow", "wrap" }, { "cursor", "off" },
	};

	for (size_t i = 0; i < 5 * ARRAY_SIZE(changes); i++) {
		const char *const *change = changes[i % ARRAY_SIZE(changes)];

		rig_set(rig, change[0], change[1]);
		usleep(2000);
	}
}

TEST_F(lcd, eight_writers_readers_and_knobs_never_mix)
{
	pid_t children[WRITERS + 3];

	rig_replace(rig, "AAAAAAAAAA\nAAAAAAAAAA");
	for (size_t i = 0; i < ARRAY_SIZE(children); i++) {
		children[i] = start_child();
		if (children[i])
			continue;
		srand(i);
		if (i < WRITERS)
			write_letter_screens('A' + i);
		else if (i == WRITERS)
			turn_knobs();
		else
			read_letter_screens();
		_exit(0);
	}
	for (size_t i = 0; i < ARRAY_SIZE(children); i++)
		EXPECT_EQ(0, exit_status(children[i]));

	rig_set(rig, "refresh_ms", "0");
	EXPECT_TRUE(is_one_letter(rig_glass(rig)));
	EXPECT_EQ(0, strncmp(glass_text(&rig->sim), rig_cat(rig), 21));
}

static void unbind(void)
{
	vm_unbind(rig->name);
}

TEST_F(lcd, unbinding_while_busy)
{
	EXPECT_TRUE(vanishes_cleanly(unbind));
}

TEST_F(lcd, suspending_in_mid_frame)
{
	pid_t scribbler = start_scribbler("%16d\n%16d\n");

	VM_FLAG(rig, loses_power, true);
	for (int i = 0; i < 6; i++) {
		rig_sleep(rig, 60 + i);
		vm_suspend();
		vm_peek(rig);
		EXPECT_STREQ("", glass_text(&rig->backend->state.suspended.sim));
	}
	EXPECT_TRUE(stop_child(scribbler));
	rig_replace(rig, "awake");
	EXPECT_GLASS("awake");
}

TEST_F(lcd, a_bad_pointer_changes_nothing)
{
	char *pages = mmap(NULL, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int fd = open(rig->backend->device, O_RDWR);

	rig_replace(rig, "intact");
	memset(pages, 'x', 4096);
	munmap(pages + 4096, 4096);
	EXPECT_EQ(-1, write(fd, pages + 4090, 10));
	EXPECT_EQ(EFAULT, errno);
	EXPECT_EQ(-1, read(fd, pages + 4096, 10));
	EXPECT_EQ(EFAULT, errno);
	EXPECT_GLASS("intact");
	EXPECT_EQ(4096, write(fd, pages, 5000));
}

static void remove_gpio_controller(void)
{
	write_file("/sys/bus/platform/drivers/lcdsim/unbind", "sim-sleeping");
}

TEST(removing_the_gpio_controller_while_busy)
{
	rig_start(rig, "20x4-sleeping-4");
	EXPECT_TRUE(vanishes_cleanly(remove_gpio_controller));
	ASSERT_EQ(0, write_file("/sys/bus/platform/drivers/lcdsim/bind", "sim-sleeping"));
	rig_start(rig, "20x4-sleeping-4");
	rig_replace(rig, "back");
	EXPECT_GLASS("back");
	EXPECT_TRUE(rig_finish(rig));
}

TEST(two_hundred_loads_and_unloads)
{
	struct utsname kernel;
	int module;

	uname(&kernel);
	module = open(format("/lib/modules/%s/gpiolcd.ko", kernel.release), O_RDONLY);
	for (int i = 0; i < 200; i++) {
		rig_start(rig, i % 20 ? "16x2-4" : "g12864e-light-8080");
		rig_replace(rig, "cycle");
		if (i % 4 == 0)
			EXPECT_GLASS("cycle");
		ASSERT_EQ(0, syscall(SYS_delete_module, "gpiolcd", 0));
		ASSERT_EQ(0, syscall(SYS_finit_module, module, "", 0));
		ASSERT_TRUE(limits_kept(vm_peek(rig)));
	}
}

TEST_HARNESS_MAIN
