// SPDX-License-Identifier: GPL-2.0-only
/* How a font gets into the driver through font_file, and all that can go wrong on the way. */
#include <sys/ioctl.h>

#include "busy.h"
#include "psf.h"

#define PSF2_FIELD(number)	(4 * (number))

static const __u32 table[] = { 'A', NEXT, 0x20ac, NEXT, 0 };

/* The font that is loaded at the start, another one, what the glass shows, and the kernel's log */
static const struct psf *old;
static struct psf *new;
static const __u8 *dots;
static int kernel_log;

FIXTURE(oled) {};

FIXTURE_SETUP(oled)
{
	rig_start(rig, "ssd1306-fast-i2c");
	old = make_psf(1, 8, 16, table);
	new = make_psf(2, 12, 24, table);
	load(old);
	rig_replace(rig, "A\nis\nstill\nhere");
	dots = snapshot();
	kernel_log = vm_log_open();
}

FIXTURE_TEARDOWN(oled)
{
	EXPECT_TRUE(rig_finish(rig));
}

static bool is_unchanged(void)
{
	return glass_shows(rig_look(rig), dots) && !strcmp("8x16\n", vm_get(rig, "font")) &&
	       !strcmp("A\nis\nstill\nhere\n", rig_cat(rig));
}

static int open_font_file(int flags)
{
	return open(vm_attribute(rig, "font_file"), flags);
}

static int write_piece(int fd, const struct psf *psf, size_t from, size_t to)
{
	return write_all(fd, psf->bytes + from, to - from);
}

/*
 * Returns the errno of a refused font, negated. Returns 0 if the old font or text has changed, or
 * if the log lacks @cause.
 */
static int refusal(const void *bytes, size_t size, const char *cause)
{
	int error = rig_load_font(rig, bytes, size);

	/* Wait out the rate limit on the kernel's messages. */
	rig_sleep(rig, 1000);
	return is_unchanged() && *vm_log_read(kernel_log, cause) ? error : 0;
}

TEST_F(oled, the_sizes_follow_the_font)
{
	int fd = open(rig->backend->device, O_RDONLY);
	struct winsize size;

	load(new);
	EXPECT_STREQ("12x24\n", vm_get(rig, "font"));
	EXPECT_STREQ("10\n", vm_get(rig, "columns"));
	EXPECT_STREQ("2\n", vm_get(rig, "rows"));
	ASSERT_EQ(0, ioctl(fd, TIOCGWINSZ, &size));
	EXPECT_EQ(10, size.ws_col);
	EXPECT_EQ(2, size.ws_row);
	EXPECT_EQ(128, size.ws_xpixel);
}

TEST_F(oled, it_reads_back_until_a_size_is_chosen)
{
	static __u8 bytes[sizeof(old->bytes)];
	int fd = open_font_file(O_RDONLY);
	size_t size = 0;

	for (ssize_t count; (count = read(fd, bytes + size, 1000)) > 0;)
		size += count;
	ASSERT_EQ(old->size, size);
	EXPECT_EQ(0, memcmp(bytes, old->bytes, size));
	rig_set(rig, "font", "6x16\n");
	EXPECT_EQ(0, pread(fd, bytes, 1, 0));
}

TEST_F(oled, it_changes_with_the_last_byte_and_no_sooner)
{
	size_t size = new->size;
	int fd = open_font_file(O_WRONLY);

	for (size_t at = 0; at < 40; at++)
		ASSERT_EQ(0, write_piece(fd, new, at, at + 1));
	ASSERT_EQ(0, write_piece(fd, new, 40, size - PSF_BITMAPS - 4));
	for (size_t at = size - PSF_BITMAPS - 4; at < size - 1; at++)
		ASSERT_EQ(0, write_piece(fd, new, at, at + 1));
	EXPECT_TRUE(is_unchanged());
	ASSERT_EQ(0, write_piece(fd, new, size - 1, size));
	rig_replace(rig, "€");
	EXPECT_TRUE(cell_shows(new, 0, 0, 1));
}

TEST_F(oled, a_cut_file_changes_nothing_and_does_not_stop_the_next)
{
	EXPECT_EQ(0, rig_load_font(rig, new->bytes, new->size - 1));
	EXPECT_TRUE(is_unchanged());
	load(new);
	EXPECT_STREQ("12x24\n", vm_get(rig, "font"));
	/* Unbinding must free this unfinished upload. */
	EXPECT_EQ(0, rig_load_font(rig, new->bytes, 5000));
}

TEST_F(oled, a_damaged_file_is_refused)
{
	static const struct {
		int offset;
		__u8 value;
		const char *cause;
		int error;
	} damages[] = {
		{ 1, 0, "not a console font", -EINVAL },
		{ PSF2_FIELD(1), 1, "header is damaged", -EINVAL },
		{ PSF2_FIELD(2), 31, "header is damaged", -EINVAL },
		{ PSF2_FIELD(4) + 1, 0, "header is damaged", -EINVAL },
		{ PSF2_FIELD(4) + 3, 0xff, "more than 1 MiB", -EFBIG },
		{ PSF2_FIELD(5), 47, "header is damaged", -EINVAL },
		{ -PSF_BITMAPS, 'x', "table of characters is damaged", -EINVAL },
		{ -PSF_BITMAPS - 4, 0xff, "goes on after the end", -EINVAL },
	};
	struct psf *psf = new;

	for (size_t i = 0; i < ARRAY_SIZE(damages); i++) {
		__u8 *byte = &psf->bytes[(damages[i].offset + psf->size) % psf->size];
		__u8 sound = *byte;

		*byte = damages[i].value;
		EXPECT_EQ(damages[i].error, refusal(psf->bytes, psf->size, damages[i].cause))
			TH_LOG("damage %zu", i);
		*byte = sound;
	}
	EXPECT_EQ(-EINVAL, refusal("\x1f\x8b\x08", 3, "unpack it with zcat"));
	EXPECT_EQ(-EINVAL, refusal("Terminus16\n", 11, "not a console font"));
}

TEST_F(oled, a_font_that_is_too_large_is_refused)
{
	static __u8 endless[1024 * 1024 + 4096];
	const struct psf *psf = make_psf(1, 8, 65, NULL);

	EXPECT_EQ(-EFBIG, refusal(psf->bytes, psf->size, "larger than the panel"));
	psf = make_psf(2, 129, 8, NULL);
	EXPECT_EQ(-EFBIG, refusal(psf->bytes, psf->size, "larger than the panel"));

	/* A long header, and then a table that has no end */
	psf = make_psf(2, 1, 1, table);
	memcpy(endless, psf->bytes, 32);
	memcpy(endless + PSF2_FIELD(2), &(__u32){ 1024 * 1024 - 1000 }, sizeof(__u32));
	EXPECT_EQ(-EFBIG, refusal(endless, sizeof(endless), "more than 1 MiB"));
}

TEST_F(oled, two_writers_at_once_both_fail)
{
	int first = open_font_file(O_WRONLY), second = open_font_file(O_WRONLY);

	ASSERT_EQ(0, write_piece(first, new, 0, 4096));
	ASSERT_EQ(0, write_piece(second, new, 0, 4096));
	EXPECT_EQ(-EBUSY, write_piece(first, new, 4096, new->size));
	EXPECT_EQ(-EBUSY, write_piece(second, new, 4096, new->size));
	EXPECT_TRUE(is_unchanged());
	EXPECT_STRNE("", vm_log_read(kernel_log, "one program must write one font"));
}

TEST_F(oled, fonts_come_and_go_under_writers_and_readers)
{
	pid_t writer = start_scribbler("\e[?4478h\e[LB\e7%d is a long line\n\e[2;7r%d\e8\e[L%d");
	pid_t reader = start_child();

	for (int fd = open(rig->backend->device, O_RDONLY); !reader; usleep(300)) {
		char text[8192];

		if (pread(fd, text, sizeof(text), 0) <= 0)
			_exit(1);
	}
	for (int i = 0; i < 60; i++) {
		load(i % 2 ? old : new);
		usleep(i * 100);
		rig_set(rig, "font", i % 2 ? "6x8" : "24x32");
	}
	EXPECT_TRUE(stop_child(writer) & stop_child(reader));
	rig_replace(rig, "\ecstill here");
	EXPECT_GLASS("still here");
}

TEST_F(oled, a_change_of_font_wakes_the_panel)
{
	rig_set(rig, "sleep_after_s", "1");
	rig_sleep(rig, 1500);
	EXPECT_STREQ("", rig_glass(rig));
	load(old);
	EXPECT_TRUE(is_unchanged());
}

TEST(the_device_tree_gives_the_first_size)
{
	rig_start(rig, "g12864e-large-8080");
	EXPECT_STREQ("12x16\n", vm_get(rig, "font"));
	EXPECT_CAT("0123456789\nab\n\n\n");
	rig_set(rig, "font", "6x8");
	EXPECT_GLASS("0123456789\nab");
	EXPECT_TRUE(rig_finish(rig));
}

TEST_HARNESS_MAIN
