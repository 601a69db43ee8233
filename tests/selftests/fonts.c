// SPDX-License-Identifier: GPL-2.0-only
/* A graphic panel's text in other sizes and fonts, and what a change of font keeps. */
#include "../../kernel/core/text/glyph.h"
#include "psf.h"

#define OLED	"ssd1306-fast-i2c"

PANEL_FIXTURE(oled, OLED)

static const __u32 letters[] = {
	'A', NEXT, 'B', 0x412, NEXT, 0x5d0, SEQUENCES, 'C', 0x301, NEXT, 0x2103, NEXT, 'e', NEXT,
	'B', NEXT, 0
};

enum { BITMAP_A, BITMAP_VE, BITMAP_ALEPH, BITMAP_CELSIUS, BITMAP_E, BITMAP_B };

static int count_lit(int left, int top, int width, int height)
{
	int count = 0;

	rig_look(rig);
	for (int i = 0; i < width * height; i++)
		count += is_lit(left + i % width, top + i / width);
	return count;
}

/* How many dots of a cell are lit outside the glyph's blocks; -1 if a dot inside them is dark */
static int rounding_of(u32 c, int across, int down)
{
	struct lcd_glyph glyph;
	int extra = 0;

	lcd_builtin_glyph(c, &glyph);
	rig_look(rig);
	for (int y = 0; y < 8 * down; y++) {
		for (int x = 0; x < 6 * across; x++) {
			bool wanted = glyph.rows[y / down] << 1 & 0x20 >> x / across;

			if (wanted && !is_lit(x, y))
				return -1;
			extra += !wanted && is_lit(x, y);
		}
	}
	return extra;
}

TEST_F(oled, each_size_enlarges_the_built_in_font)
{
	for (int i = 0; i < 16; i++) {
		int across = 1 + i / 4, down = 1 + i % 4, columns = 128 / (6 * across);
		char size[16];

		sprintf(size, "%dx%d", 6 * across, 8 * down);
		rig_set(rig, "font", size);
		rig_replace(rig, "H");
		EXPECT_EQ(0, rounding_of('H', across, down)) TH_LOG("%s", size);
		/* Only a stroke that is thick both ways has its diagonals rounded. */
		rig_replace(rig, "/");
		EXPECT_GE(rounding_of('/', across, down), 0);
		EXPECT_EQ(across > 1 && down > 1, rounding_of('/', across, down) > 0);

		rig_replace(rig, "█\e[999b");
		EXPECT_EQ(8 / down * (3 * columns + 1),
			  strlen(rig_cat(rig)) + 3 * (columns - 1 - 999 % columns));
		EXPECT_EQ(columns * 6 * across * 8 * down, count_lit(0, 0, 128, 8 * down));
	}
}

TEST_F(oled, the_first_size_is_the_default_again)
{
	const __u8 *before;

	rig_replace(rig, "Grüße, 21℃\n┌─┐ \e[7mon\e[m \e[LG10e11;\1\e[LC");
	before = snapshot();
	load(make_psf(2, 11, 22, letters));
	rig_set(rig, "font", "12x16");
	EXPECT_FALSE(glass_shows(rig_look(rig), before));
	rig_set(rig, "font", "6x8");
	EXPECT_DOTS(before);
}

FIXTURE_VARIANT(file) { int version, width, height; };
PANEL_FIXTURE(file, OLED)

#define FILE_OF(version, width, height) \
	FIXTURE_VARIANT_ADD(file, psf##version##_##width##x##height) { version, width, height }

FILE_OF(1, 8, 16);
FILE_OF(1, 8, 13);
FILE_OF(2, 11, 22);
FILE_OF(2, 4, 6);
FILE_OF(2, 20, 32);

TEST_F(file, its_table_says_which_bitmap_shows_a_character)
{
	const struct psf *psf = make_psf(variant->version, variant->width, variant->height,
					 letters);

	load(psf);
	rig_replace(rig, "AВא℃B\nCΑ");
	EXPECT_TRUE(cell_shows(psf, 0, 0, BITMAP_A));
	EXPECT_TRUE(cell_shows(psf, 0, 1, BITMAP_VE));
	EXPECT_TRUE(cell_shows(psf, 0, 2, BITMAP_ALEPH));
	EXPECT_TRUE(cell_shows(psf, 0, 3, BITMAP_CELSIUS));
	/* The later of two entries counts, and a part of a sequence does not. */
	EXPECT_TRUE(cell_shows(psf, 0, 4, BITMAP_B));
	EXPECT_FALSE(cell_shows(psf, 1, 0, BITMAP_ALEPH));
	/* The Greek Alpha looks like A. */
	EXPECT_TRUE(cell_shows(psf, 1, 1, BITMAP_A));
}

TEST_F(file, without_a_table_it_has_ascii)
{
	const struct psf *psf = make_psf(variant->version, variant->width, variant->height, NULL);

	load(psf);
	rig_replace(rig, "!~é");
	EXPECT_TRUE(cell_shows(psf, 0, 0, '!'));
	EXPECT_TRUE(cell_shows(psf, 0, 1, '~'));
	EXPECT_FALSE(cell_shows(psf, 0, 2, 0xe9));
}

TEST_F(file, lines_bars_glyphs_and_the_cursor_fit_its_cell)
{
	int width = variant->width, height = variant->height, thick;

	load(make_psf(variant->version, width, height, letters));
	rig_replace(rig, "██\n───");
	EXPECT_EQ(2 * width * height, count_lit(0, 0, 128, height));
	thick = count_lit(0, height, 1, height);
	EXPECT_GT(thick, 0);
	EXPECT_EQ(3 * width * thick, count_lit(0, height, 128, height));

	/* A frame touches the cell's top and bottom, and leaves a gap at the right. */
	rig_replace(rig, "\e[LG01f1111111111111f;\uf000");
	EXPECT_EQ(height, count_lit(0, 0, 1, 64));
	EXPECT_EQ(0, count_lit(width - 1, 0, 64, 64));

	rig_replace(rig, "\n \e[LC");
	EXPECT_EQ(1, count_lit(width, 2 * height - 1, 1, 1));
	EXPECT_EQ(count_lit(0, 0, 128, 64), count_lit(width, 2 * height - 4, width, 4));
}

TEST_F(oled, a_character_as_large_as_the_glass_or_of_one_dot)
{
	const struct psf *psf = make_psf(2, 60, 64, letters);

	load(psf);
	rig_replace(rig, "♥\e[7m\e[LB\nAB\e[S\e[H\e[mAB");
	EXPECT_CAT("AB\n");
	EXPECT_TRUE(cell_shows(psf, 0, 0, BITMAP_A));
	load(make_psf(2, 1, 1, letters));
	rig_replace(rig, "\e[Lb█\e[159b\e[160b");
	EXPECT_EQ(40 * 8, count_lit(0, 0, 128, 64));
}

TEST_F(oled, two_cells_of_one_character_stay_two_when_a_font_has_it_in_one)
{
	const struct psf *psf = make_psf(1, 8, 16, letters);

	rig_replace(rig, "℃A");
	load(psf);
	EXPECT_CAT("℃A\n\n\n\n");
	EXPECT_FALSE(cell_shows(psf, 0, 0, BITMAP_CELSIUS));
	EXPECT_TRUE(cell_shows(psf, 0, 2, BITMAP_A));
}

TEST_F(oled, a_larger_font_hides_the_ends_of_lines_and_a_smaller_one_shows_them_again)
{
	const __u8 *expected;

	rig_set(rig, "font", "12x16");
	rig_replace(rig, "0123456789\ntwo");
	expected = snapshot();
	rig_set(rig, "font", "6x8");
	rig_replace(rig, "0123456789abc\ntwo");
	rig_set(rig, "font", "12x16");
	EXPECT_DOTS(expected);
	EXPECT_CAT("0123456789\ntwo\n\n\n");
	rig_set(rig, "font", "6x8");
	EXPECT_GLASS("0123456789abc\ntwo");
}

TEST_F(oled, with_too_few_rows_the_last_lines_of_text_stay)
{
	rig_replace(rig, "1\n2\n3\n4\n5\n6\n");
	rig_set(rig, "font", "6x16");
	EXPECT_CAT("3\n4\n5\n6\n");
	rig_append(rig, "7\n");
	EXPECT_CAT("4\n5\n6\n7\n");
	rig_set(rig, "font", "6x8");
	rig_append(rig, "8");
	EXPECT_GLASS("4\n5\n6\n7\n8");
}

TEST_F(oled, an_open_writer_carries_on)
{
	int writer = rig_open(rig, O_TRUNC);

	rig_write(rig, writer, "\e[8;20H\e7\e[5;7r\e[Hcaf\xc3");
	rig_set(rig, "font", "24x32");
	rig_write(rig, writer, "\xa9s!\e8x");
	rig_close(rig, writer);
	rig_set(rig, "font", "6x8");
	EXPECT_GLASS("\nx");
	rig_replace(rig, "ab");
	writer = rig_open(rig, O_APPEND);
	rig_write(rig, writer, "\xc3");
	rig_set(rig, "font", "24x32");
	rig_write(rig, writer, "\251cdef");
	rig_close(rig, writer);
	EXPECT_CAT("abécd\nef\n");
}

TEST_F(oled, text_from_the_right_stays_at_the_right)
{
	rig_replace(rig, "\e[L<\fab");
	rig_set(rig, "font", "12x32");
	rig_append(rig, "c");
	EXPECT_CAT("       cba\n\n");
}

TEST_F(oled, a_line_that_no_longer_fits_scrolls_if_long_lines_do)
{
	rig_set(rig, "overflow", "marquee");
	rig_replace(rig, "0123456789abc");
	rig_set(rig, "font", "12x32");
	EXPECT_CAT("0123456789abc\n\n");
}

TEST_F(oled, a_picture_keeps_its_dots_and_scrolls_by_the_fonts_rows)
{
	const __u8 *picture = random_raster(&rig->sim, 1);
	__u8 moved[128 / 8 * 64] = {};

	rig_draw(rig, picture, sizeof(moved));
	load(make_psf(1, 8, 13, letters));
	EXPECT_DOTS(picture);

	/* What text has covered does not come back. */
	rig_append(rig, "\e[2K");
	rig_set(rig, "font", "6x16");
	EXPECT_EQ(0, count_lit(0, 0, 128, 13));
	rig_append(rig, "\e[S");
	memcpy(moved, picture + 16 * 16, 16 * 48);
	EXPECT_DOTS(moved);
}

TEST_HARNESS_MAIN
