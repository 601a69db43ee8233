// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcdN as a file. */
#include <sys/ioctl.h>
#include <sys/uio.h>

#include "harness.h"
#include "vm.h"

PANEL_FIXTURE(lcd, "20x4-4")

TEST_F(lcd, a_shell_can_use_it)
{
	ASSERT_EQ(0, shell("echo one > /dev/lcd0; echo two >> /dev/lcd0; touch /dev/lcd0"));
	ASSERT_EQ(0, shell("echo three > /tmp/text; cat /tmp/text >> /dev/lcd0"));
	EXPECT_GLASS("one\ntwo\nthree");
	EXPECT_EQ(0, shell("[ $(cat /dev/lcd0 | tr '\\n' ,) = one,two,three,, ]"));
	ASSERT_EQ(0, shell(": > /dev/lcd0"));
	EXPECT_GLASS("");
}

TEST_F(lcd, stdio_can_append)
{
	FILE *file = fopen("/dev/lcd0", "a");

	rig_replace(rig, "one\n");
	ASSERT_NE(NULL, file);
	fputs("two\n", file);
	ASSERT_EQ(0, fclose(file));
	EXPECT_GLASS("one\ntwo");
}

TEST_F(lcd, writing_at_the_start_again_replaces_the_screen)
{
	static const char *const modes[] = { "w", "w+", "r+" };
	int fd;

	for (size_t i = 0; i < ARRAY_SIZE(modes); i++) {
		FILE *file = fopen("/dev/lcd0", modes[i]);

		fputs("T=10\nfan on", file);
		rewind(file);
		fputs("T=2", file);
		fflush(file);
		ASSERT_GE(ftell(file), 0);
		fputs(" C", file);
		fclose(file);
		EXPECT_GLASS("T=2 C") TH_LOG("mode %s", modes[i]);
	}

	fd = rig_open(rig, 0);
	rig_write(rig, fd, "T=3");
	ASSERT_EQ(0, lseek(fd, 0, SEEK_SET));
	rig_write(rig, fd, "T=4");
	/* What the manual says of truncate() */
	EXPECT_EQ(-1, ftruncate(fd, 3));
	close(fd);
	EXPECT_GLASS("T=4");

	fd = rig_open(rig, 0);
	rig_write(rig, fd, "\e[?1049hT=50");
	ASSERT_EQ(0, lseek(fd, 0, SEEK_SET));
	rig_write(rig, fd, "T=5");
	close(fd);
	EXPECT_GLASS("T=5");
}

TEST_F(lcd, a_writer_that_rewinds_without_a_pause_leaves_no_old_text)
{
	int fd = rig_open(rig, O_TRUNC);

	rig_write(rig, fd, "100");
	for (int i = 0; i < 20; i++) {
		lseek(fd, 0, SEEK_SET);
		rig_write(rig, fd, "99");
		rig_sleep(rig, 10);
	}
	EXPECT_STREQ("99", glass_text(vm_peek(rig)));
	close(fd);
}

TEST_F(lcd, a_rewind_ends_the_text_as_a_close_does)
{
	int fd = rig_open(rig, O_TRUNC);

	rig_write(rig, fd, "1\n2\n3\n4\n\n\n");
	lseek(fd, 0, SEEK_SET);
	rig_write(rig, fd, "\e[?25l");
	close(fd);
	rig_append(rig, "5");
	EXPECT_GLASS("2\n3\n4\n5");
}

TEST_F(lcd, a_seek_to_append_or_to_read_replaces_nothing)
{
	int appender = rig_open(rig, O_APPEND), both = open("/dev/lcd0", O_RDWR);
	char text[16];

	rig_write(rig, appender, "a");
	lseek(appender, 0, SEEK_SET);
	rig_write(rig, appender, "b");
	EXPECT_GLASS("ab");

	rig_write(rig, both, "c");
	lseek(both, 0, SEEK_SET);
	EXPECT_EQ(5, read(both, text, sizeof(text)));
	rig_write(rig, both, "d");
	close(both);
	EXPECT_GLASS("cd");
}

TEST_F(lcd, it_tells_its_size_but_is_no_terminal)
{
	int fd = rig_open(rig, O_APPEND);
	struct winsize size;

	ASSERT_EQ(0, ioctl(fd, TIOCGWINSZ, &size));
	EXPECT_EQ(20, size.ws_col);
	EXPECT_EQ(4, size.ws_row);
	EXPECT_FALSE(isatty(fd));
}

TEST_F(lcd, the_glass_follows_unasked)
{
	int writer;

	rig_replace(rig, "first\nsecond\n");
	rig_sleep(rig, 500);
	EXPECT_STREQ("first\nsecond", glass_text(vm_peek(rig)));

	writer = rig_open(rig, O_TRUNC);
	rig_write(rig, writer, "third");
	rig_sleep(rig, 500);
	EXPECT_STREQ("third", glass_text(vm_peek(rig)));
	rig_close(rig, writer);
}

/* The panel has only just been bound, and needs 40 ms before its first byte. */
TEST_F(lcd, neither_probe_nor_write_waits_for_the_panel)
{
	rig_replace(rig, "early");
	EXPECT_STREQ("", glass_text(vm_peek(rig)));
	EXPECT_CAT("early\n\n\n\n");
	EXPECT_GLASS("early");
}

TEST_F(lcd, fsync_and_o_sync_wait_for_the_glass)
{
	int writer = rig_open(rig, O_SYNC);

	rig_write(rig, writer, "first\nsecond");
	EXPECT_STREQ("first\nsecond", glass_text(vm_peek(rig)));
	rig_close(rig, writer);

	writer = rig_open(rig, O_TRUNC);
	rig_write(rig, writer, "third");
	ASSERT_EQ(0, fsync(writer));
	EXPECT_STREQ("third", glass_text(vm_peek(rig)));
	rig_close(rig, writer);
}

TEST_F(lcd, states_that_the_panel_is_too_slow_for_are_skipped)
{
	rig_zero_counts(rig);
	for (int i = 0; i < 1000; i++)
		rig_append(rig, format("line %d\n", i));
	EXPECT_GLASS("line 996\nline 997\nline 998\nline 999");
	/* Showing every state would take 8 bytes a line at least. */
	EXPECT_LT(rig->sim.counts.bytes, 4000);
}

TEST_F(lcd, a_reader_gets_one_state_however_slowly_it_reads)
{
	int fd = open("/dev/lcd0", O_RDONLY);
	char text[16] = "";

	rig_replace(rig, "abc\nde\n");
	ASSERT_EQ(2, read(fd, text, 2));
	rig_replace(rig, "xyz");
	ASSERT_EQ(7, read(fd, text + 2, sizeof(text) - 2));
	EXPECT_STREQ("abc\nde\n\n\n", text);
	EXPECT_EQ(0, read(fd, text, sizeof(text)));

	ASSERT_EQ(0, lseek(fd, 0, SEEK_SET));
	ASSERT_EQ(7, read(fd, text, sizeof(text)));
	EXPECT_EQ(0, memcmp("xyz\n\n\n\n", text, 7));
	close(fd);
	EXPECT_GLASS("xyz");
}

TEST_F(lcd, long_and_gathered_writes_arrive_whole)
{
	static char filler[10000];
	struct iovec parts[] = { { filler, sizeof(filler) }, { "\fthe ", 5 }, { "end", 3 } };
	int writer = rig_open(rig, O_TRUNC);

	memset(filler, 'x', sizeof(filler));
	EXPECT_EQ(sizeof(filler) + 8, writev(writer, parts, ARRAY_SIZE(parts)));
	EXPECT_GLASS("the end");
	rig_close(rig, writer);
}

TEST_F(lcd, a_hundred_openers)
{
	int writers[100];

	for (size_t i = 0; i < ARRAY_SIZE(writers); i++)
		writers[i] = rig_open(rig, O_APPEND);
	for (size_t i = 0; i < ARRAY_SIZE(writers); i++)
		rig_write(rig, writers[i], format("%zu\n", i));
	EXPECT_GLASS("96\n97\n98\n99");
}

TEST_HARNESS_MAIN
