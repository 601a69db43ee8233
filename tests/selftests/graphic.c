// SPDX-License-Identifier: GPL-2.0-only
/* Each graphic chip, on each bus and each kind of glass. */
#include "harness.h"

PANELS_FIXTURE(glass)

ON_PANEL(glass, spi, "g12864e-spi");
ON_PANEL(glass, 8080, "g12864e-8080");
ON_PANEL(glass, 6800, "g12864e-6800");
ON_PANEL(glass, bare_spi, "g12864e-bare-spi");
ON_PANEL(glass, bare_8080, "g12864e-bare-8080");
ON_PANEL(glass, bare_6800, "g12864e-bare-6800");
ON_PANEL(glass, sleeping_lines, "g12864e-sleeping-spi");
ON_VM_PANEL(glass, controller, "g12864e-spi0");
ON_VM_PANEL(glass, controller_mode_3, "g12864e-mode3-spi0");
ON_PANEL(glass, st7567a_spi, "st7567a-spi");
ON_PANEL(glass, st7567a_6800, "st7567a-6800");
ON_PANEL(glass, st7567a_8080, "st7567a-readback-8080");
ON_VM_PANEL(glass, st7567a_spi0, "st7567a-spi0");
ON_PANEL(glass, uc1701x_spi, "uc1701x-spi");
ON_PANEL(glass, uc1701x_8080, "uc1701x-8080");
ON_PANEL(glass, uc1701x_6800, "uc1701x-readback-6800");
ON_VM_PANEL(glass, uc1701x_spi0, "uc1701x-spi0");
ON_PANEL(glass, ssd1306_spi, "ssd1306-spi");
ON_PANEL(glass, ssd1306_6800, "ssd1306-6800");
ON_PANEL(glass, ssd1306_8080, "ssd1306-8080");
ON_PANEL(glass, ssd1306_fast_i2c, "ssd1306-fast-i2c");
ON_VM_PANEL(glass, ssd1306_spi0, "ssd1306-spi0");
ON_PANEL(glass, ssd1309_spi, "ssd1309-spi");
ON_PANEL(glass, ssd1309_6800, "ssd1309-6800");
ON_PANEL(glass, ssd1309_8080, "ssd1309-8080");
ON_PANEL(glass, ssd1309_fast_i2c, "ssd1309-fast-i2c");
ON_VM_PANEL(glass, ssd1309_spi0, "ssd1309-spi0");
ON_PANEL(glass, ssd1315_spi, "ssd1315-spi");
ON_PANEL(glass, ssd1315_6800, "ssd1315-6800");
ON_PANEL(glass, ssd1315_8080, "ssd1315-8080");
ON_PANEL(glass, ssd1315_fast_i2c, "ssd1315-fast-i2c");
ON_VM_PANEL(glass, ssd1315_spi0, "ssd1315-spi0");
ON_PANEL(glass, sh1106_spi, "sh1106-spi");
ON_PANEL(glass, sh1106_6800, "sh1106-6800");
ON_PANEL(glass, sh1106_8080, "sh1106-8080");
ON_PANEL(glass, sh1106_fast_i2c, "sh1106-fast-i2c");
ON_VM_PANEL(glass, sh1106_spi0, "sh1106-spi0");
ON_PANEL(glass, st7920_4, "st7920-4");
ON_PANEL(glass, st7920_8, "st7920-8");
ON_PANEL(glass, st7920_spi, "st7920-spi");
ON_VM_PANEL(glass, st7920_spi0, "st7920-spi0");
ON_PANEL(glass, sh1106_noreset_bare_spi, "sh1106-noreset-bare-spi");
ON_PANEL(glass, ssd1306_turned_spi, "ssd1306-turned-spi");
ON_VM_PANEL(glass, ssd1306_reset_fast_i2c, "ssd1306-reset-fast-i2c");
ON_VM_PANEL(glass, ssd1306_ch341_i2c, "ssd1306-ch341-i2c");
ON_PANEL(glass, st7567s_fast_i2c, "st7567s-fast-i2c");
ON_PANEL(glass, st7567_fast_i2c, "st7567-fast-i2c");
ON_PANEL(glass, oled128x32_fast_i2c, "oled128x32-fast-i2c");
ON_PANEL(glass, oled96x16_fast_i2c, "oled96x16-fast-i2c");
ON_PANEL(glass, oled72x40_fast_i2c, "oled72x40-fast-i2c");
ON_PANEL(glass, oled64x48_fast_i2c, "oled64x48-fast-i2c");
ON_PANEL(glass, oled64x32_fast_i2c, "oled64x32-fast-i2c");
ON_PANEL(glass, mirror_x, "g12864e-mirrorx-8080");
ON_PANEL(glass, mirror_y, "g12864e-mirrory-8080");
ON_PANEL(glass, offset_3, "g12864e-offset3-8080");
ON_PANEL(glass, offset_4, "g12864e-offset4-8080");
ON_PANEL(glass, line_32, "g12864e-line32-8080");
ON_PANEL(glass, 132x32, "g12864e-132x32-8080");
ON_PANEL(glass, 101x52, "g12864e-101x52-8080");

static void draw(const __u8 *raster)
{
	rig_draw(rig, raster, raster_size(&rig->sim));
}

TEST_F(glass, a_random_picture_arrives_dot_for_dot)
{
	const struct sim *sim = rig_look(rig);

	EXPECT_GLASS("");
	for (unsigned int seed = 1; seed <= 2; seed++) {
		draw(random_raster(sim, seed));
		EXPECT_TRUE(glass_shows(rig_look(rig), random_raster(sim, seed)));
	}
	/* The text must take the dots beyond its last row and column too. */
	rig_replace(rig, "\n");
	EXPECT_TRUE(glass_shows(rig_look(rig), (__u8[17 * 64]) {}));
}

/* A one-dot border with an F in its top left corner, as seen with the panel turned or not */
static const __u8 *framed_f(const struct sim_model *model, bool turned)
{
	static const char *const f[] = { "####", "#   ", "### ", "#   ", "#   " };
	static __u8 raster[17 * 64];

	memset(raster, 0, sizeof(raster));
	for (int y = 0; y < model->height; y++) {
		for (int x = 0; x < model->width; x++) {
			int u = turned ? model->width - 1 - x : x;
			int v = turned ? model->height - 1 - y : y;

			if (!x || !y || x == model->width - 1 || y == model->height - 1 ||
			    (u >= 2 && u < 6 && v >= 2 && v < 7 && f[v - 2][u - 2] == '#'))
				raster[y * ((model->width + 7) / 8) + x / 8] |= 0x80 >> x % 8;
		}
	}
	return raster;
}

TEST_F(glass, a_framed_f_is_whole_and_upright)
{
	const struct sim_model *model = &rig_look(rig)->model;

	draw(framed_f(model, false));
	EXPECT_TRUE(glass_shows(rig_look(rig), framed_f(model, false)));
	rig_set(rig, "rotation", "180");
	EXPECT_TRUE(glass_shows(rig_look(rig), framed_f(model, true)));
	rig_set(rig, "rotation", "0");
	EXPECT_TRUE(glass_shows(rig_look(rig), framed_f(model, false)));
}

static char *log_line(char *end, int number)
{
	for (int column = 0; column < 16 && column < rig->sim.model.width / 6; column++)
		*end++ = 'A' + (number * 7 + column * (number % 5 + 1)) % 26;
	*end++ = '\n';
	*end = '\0';
	return end;
}

TEST_F(glass, text_scrolls_by_the_start_line_if_there_is_one)
{
	int rows = rig_look(rig)->model.height / 8;
	char text[256], *end;

	for (int line = 0; line < 2 * rows + 3; line++) {
		log_line(text, line);
		rig_zero_counts(rig);
		rig_append(rig, text);
		EXPECT_TRUE(rig_look(rig)->counts.bytes <= 1048 / 5 ||
			    rig->sim.model.chip == SIM_ST7920);

		end = text;
		for (int shown = line < rows ? 0 : line - rows + 1; shown <= line; shown++)
			end = log_line(end, shown);
		end[-1] = '\0';
		EXPECT_GLASS(text);
	}
}

PANELS_FIXTURE(lcd)

ON_PANEL(lcd, gpio, "g12864e-8080");
ON_PANEL(lcd, st7567a, "st7567a-6800");
ON_PANEL(lcd, uc1701x, "uc1701x-8080");
ON_VM_PANEL(lcd, spi, "g12864e-spi0");

TEST_F(lcd, the_preset_gives_9_volts)
{
	const struct sim *sim = rig_look(rig);

	EXPECT_GE(sim_v0_millivolts(sim), 8950);
	EXPECT_LE(sim_v0_millivolts(sim), 9050);
	EXPECT_FALSE(sim->st7565r.bias_7);
	EXPECT_EQ(0, sim->st7565r.booster);
}

/* The other tests read the glass with the font; this one does not. */
TEST_F(lcd, letters_have_their_shapes_and_places)
{
	static const char *const art[] = {
		"#...#.......",
		"#...#.......",
		"#...#..####.",
		"#####.#...#.",
		"#...#.#...#.",
		"#...#..####.",
		"#...#.....#.",
		"..........#.",
	};

	rig_replace(rig, "\n Hq");
	rig_look(rig);
	for (int y = 0; y < 8; y++)
		for (int x = 0; x < 12; x++)
			EXPECT_EQ(art[y][x] == '#', sim_dot(&rig->sim, 6 + x, 8 + y) == SIM_LIT);
}

TEST_F(lcd, text_wraps_at_21_columns)
{
	rig_replace(rig, "The quick brown fox jumps over\n0123456789 0123456789\nend\n");
	EXPECT_GLASS("The quick brown fox j\numps over\n0123456789 0123456789\nend");
}

TEST_F(lcd, one_character_costs_9_bytes_at_most)
{
	char text[] = "Time 12:34:5_\nMonday\n";

	rig_replace(rig, text);
	for (text[12] = '!'; text[12] <= '~'; text[12]++) {
		rig_zero_counts(rig);
		rig_replace(rig, text);
		EXPECT_GT(rig_look(rig)->counts.bytes, 0);
		EXPECT_LE(rig->sim.counts.bytes, 9);
	}
}

TEST_F(lcd, only_changed_runs_are_sent)
{
	__u8 raster[1024];

	memcpy(raster, random_raster(rig_look(rig), 1), sizeof(raster));
	draw(raster);
	rig_zero_counts(rig);
	raster[9 * 16 + 1] ^= 0xc0;
	raster[9 * 16 + 14] ^= 0x01;
	raster[63 * 16] ^= 0x80;
	draw(raster);
	EXPECT_TRUE(glass_shows(rig_look(rig), raster));
	EXPECT_EQ(4, rig->sim.counts.data_bytes);
	EXPECT_EQ(4 + 3 * 2 + 2, rig->sim.counts.bytes);
}

TEST_F(lcd, a_picture_replaces_text_and_positioned_text_draws_over_it)
{
	__u8 raster[1024];

	rig_replace(rig, "some text");
	memcpy(raster, random_raster(rig_look(rig), 1), sizeof(raster));
	draw(raster);
	EXPECT_TRUE(glass_shows(rig_look(rig), raster));
	EXPECT_CAT("\n\n\n\n\n\n\n\n");

	/* Four blanks cover the first three bytes of rows 8 to 15. */
	rig_replace(rig, "\e[2;1H    ");
	for (int y = 8; y < 16; y++)
		memset(&raster[y * 16], 0, 3);
	EXPECT_TRUE(glass_shows(rig_look(rig), raster));

	rig_append(rig, "\e[8;1H\n ");
	memmove(raster, raster + 128, 768);
	memset(raster + 768, 0, 256);
	EXPECT_TRUE(glass_shows(rig_look(rig), raster));
}

PANELS_FIXTURE(family)

ON_PANEL(family, g12864e_8080, "g12864e-8080");
ON_PANEL(family, st7567a_6800, "st7567a-6800");
ON_PANEL(family, uc1701x_8080, "uc1701x-8080");
ON_VM_PANEL(family, g12864e_spi0, "g12864e-spi0");
ON_PANEL(family, ssd1306_fast_i2c, "ssd1306-fast-i2c");
ON_PANEL(family, ssd1315_spi, "ssd1315-spi");
ON_PANEL(family, sh1106_8080, "sh1106-8080");
ON_PANEL(family, st7920_4, "st7920-4");

TEST_F(family, invert_and_sleep)
{
	__u8 raster[1024];

	memcpy(raster, random_raster(rig_look(rig), 1), sizeof(raster));
	draw(raster);
	rig_set(rig, "invert", "1");
	for (size_t i = 0; i < sizeof(raster); i++)
		raster[i] ^= 0xff;
	EXPECT_TRUE(glass_shows(rig_look(rig), raster));

	rig_set(rig, "display", "0");
	EXPECT_GLASS("");
	EXPECT_TRUE(sim_asleep(&rig->sim));
	rig_set(rig, "display", "1");
	EXPECT_TRUE(glass_shows(rig_look(rig), raster));
}

PANELS_FIXTURE(oled)

ON_PANEL(oled, ssd1306_fast_i2c, "ssd1306-fast-i2c");
ON_PANEL(oled, ssd1315_fast_i2c, "ssd1315-fast-i2c");
ON_PANEL(oled, sh1106_fast_i2c, "sh1106-fast-i2c");

TEST_F(oled, starts_at_a_moderate_contrast_and_has_all_of_its_range)
{
	EXPECT_EQ(127, rig_look(rig)->oled.contrast);
	rig_set(rig, "contrast", "255");
	EXPECT_EQ(255, rig_look(rig)->oled.contrast);
	rig_set(rig, "contrast", "0");
	EXPECT_EQ(rig->sim.model.chip == SIM_SSD1315, rig_look(rig)->oled.contrast);
}

TEST_F(oled, one_digit_costs_16_bytes_on_the_bus_at_most)
{
	rig_replace(rig, "12:34:50");
	rig_zero_counts(rig);
	rig_replace(rig, "12:34:58");
	EXPECT_GLASS("12:34:58");
	EXPECT_LE(rig->sim.counts.i2c_bytes, 16);
}

TEST_HARNESS_MAIN
