// SPDX-License-Identifier: GPL-2.0-only
/* From device-tree nodes to devices, or to one clear complaint. */
#include "harness.h"
#include "vm.h"

TEST(attributes_describe_the_panel)
{
	static const char *const panels[][5] = {
		{ "c81-4", "focuslcds,c81albsbsw6wn33xaa\n", "6800-4\n", "8\n", "1\n" },
		{ "tc1602b-8", "tinsharp,tc1602b-01\n", "6800-8\n", "16\n", "1\n" },
		{ "20x2-4", "sitronix,st7066u\n", "6800-4\n", "20\n", "2\n" },
		{ "40x4-8", "hit,hd44780u\n", "6800-8\n", "40\n", "4\n" },
		{ "g12864e-spi", "focuslcds,g12864e-ft3-lw63\n", "spi\n", "21\n", "8\n" },
		{ "g12864e-8080", "focuslcds,g12864e-ft3-lw63\n", "8080\n", "21\n", "8\n" },
		{ "g12864e-6800", "focuslcds,g12864e-ft3-lw63\n", "6800-8\n", "21\n", "8\n" },
		{ "g12864e-132x32-8080", "sitronix,st7565r\n", "8080\n", "22\n", "4\n" },
	};
	static const char *const names[] = { "panel", "bus", "columns", "rows" };

	for (size_t i = 0; i < ARRAY_SIZE(panels); i++) {
		rig_start(rig, panels[i][0]);
		for (size_t n = 0; n < ARRAY_SIZE(names); n++) {
			EXPECT_STREQ(panels[i][n + 1], vm_get(rig, names[n]));
			EXPECT_EQ(-EACCES, write_file(vm_attribute(rig, names[n]), "1"));
		}
		EXPECT_TRUE(rig_finish(rig));
	}
}

TEST(a_graphic_modules_name_gives_its_glass_and_its_voltages)
{
	static const struct {
		const char *node;
		int bias, ratio, volume;
	} modules[] = {
		{ "st7567-gfxhat-spi", 7, 3, 58 },
		{ "uc1701-mini-spi", 9, 3, 40 },
		{ "uc1701-fysetc-spi", 9, 3, 63 },
		{ "uc1701-btt-spi", 9, 3, 63 },
		{ "g12864e-offset4-a1z-spi", 9, 3, 52 },
		{ "uc1701x-mirrorx-mirrory-102x64-spi", 9, 7, 14 },
		{ "g12864e-mirrorx-mirrory-spi", 9, 7, 24 },
		{ "g12864e-mirrorx-mirrory-132x32-spi", 9, 3, 31 },
		{ "g12864e-offset4-spi", 9, 5, 42 },
	};
	const struct sim_st7565r *chip = &rig->sim.st7565r;

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++) {
		rig_start(rig, modules[i].node);
		rig_look(rig);
		rig_draw(rig, random_raster(&rig->sim, i), raster_size(&rig->sim));
		/* Self-repair must send it only what it knows. */
		rig_set(rig, "refresh_ms", "400");
		rig_sleep(rig, 600);
		EXPECT_TRUE(glass_shows(rig_look(rig), random_raster(&rig->sim, i)));
		EXPECT_EQ(modules[i].bias, chip->bias_7 ? 7 : 9);
		EXPECT_EQ(modules[i].ratio, chip->ratio);
		EXPECT_EQ(modules[i].volume, chip->volume);
		EXPECT_TRUE(rig_finish(rig));
	}
}

TEST(settings_in_the_node_hold_from_the_start)
{
	rig_start(rig, "c162-defaults-4");
	EXPECT_GLASS("Hi      there");
	EXPECT_FALSE(rig->sim.levels & SIM_PIN(SIM_RED));
	rig_zero_counts(rig);
	rig_sleep(rig, 25000);
	EXPECT_EQ(0, rig_look(rig)->counts.bytes);

	/* In mainline's dialect, a tab is one blank. */
	rig_replace(rig, "\e[L+a\tlong line that scrolls");
	EXPECT_GLASS("a long line that");
	EXPECT_TRUE(rig->sim.levels & SIM_PIN(SIM_RED));
	rig_sleep(rig, 2500);
	EXPECT_STRNE("a long line that", rig_glass(rig));
	EXPECT_TRUE(rig_finish(rig));
}

/* Sixteen columns of a controller that is wired for twenty */
TEST(internal_buffer_width_places_the_lower_rows)
{
	rig_start(rig, "20x4-buffer-4");
	rig_replace(rig, "one\ntwo\nthree\n0123456789abcdef");
	EXPECT_GLASS("one\ntwo\nthree\n0123456789abcdef");
	EXPECT_TRUE(rig_finish(rig));
}

TEST(several_panels_work_at_once_and_keep_their_aliases)
{
	struct rig sleeping = {}, aliased = {};

	rig_start(rig, "c162-4");
	vm_add(&sleeping, "20x4-sleeping-4");
	vm_add(&aliased, "16x2-second-8");
	EXPECT_STREQ("lcd0", rig->backend->lcd);
	EXPECT_STREQ("lcd2", sleeping.backend->lcd);
	EXPECT_STREQ("lcd1", aliased.backend->lcd);

	ASSERT_EQ(0, shell("for n in 0 1 2; do echo panel $n > /dev/lcd$n & done; wait"));
	EXPECT_GLASS("panel 0");
	EXPECT_STREQ("panel 1", rig_glass(&aliased));
	EXPECT_STREQ("panel 2", rig_glass(&sleeping));
	EXPECT_TRUE(rig_finish(rig) & rig_finish(&sleeping) & rig_finish(&aliased));
}

TEST(mainline_s_nodes_are_left_to_it_in_silence)
{
	static const char *const nodes[] = { "ssd1306-solomon-i2c", "st7567-timed-i2c" };
	int log = vm_log_open();

	vm_unbind_all();
	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++)
		EXPECT_EQ(-ENODEV, vm_bind(nodes[i]));
	EXPECT_STREQ("", vm_log_read(log, "gpiolcd"));
}

FIXTURE(wrong) {};
FIXTURE_VARIANT(wrong) { const char *node, *complaint; };
FIXTURE_SETUP(wrong) { vm_unbind_all(); }
FIXTURE_TEARDOWN(wrong) {}

#define WRONG(label, node, complaint) \
	FIXTURE_VARIANT_ADD(wrong, label) { "wrong-" node, complaint }

WRONG(five_data, "five-data", "data-gpios must list 4 lines (DB4-DB7) or 8");
WRONG(nine_data, "nine-data", "data-gpios has more than 8 lines");
WRONG(data_gap, "data-gap", "data-gpios: cannot get a line");
WRONG(no_data, "no-data", "data-gpios must list 4 lines (DB4-DB7) or 8");
WRONG(no_rs, "no-rs", "rs-gpios is missing; give the line wired to RS");
WRONG(no_enable, "no-enable", "enable-gpios is missing; give the line wired to E");
WRONG(one_enable, "one-enable", "enable-gpios must list 2 lines");
WRONG(two_enables, "two-enables", "enable-gpios must list 1 line");
WRONG(two_rw, "two-rw", "rw-gpios has too many lines; give at most 1");
WRONG(line_twice, "line-twice", "rs-gpios: a line is in use; give a free one");
WRONG(width, "width", "display-width-chars must be given, from 1 to 40");
WRONG(height, "height", "display-height-chars must be given, from 1 to 4");
WRONG(no_size, "no-size", "display-width-chars must be given");
WRONG(type, "type", "display-width-chars must be one number");
WRONG(buffer, "buffer", "internal-buffer-width must be from");
WRONG(time, "time", "hit,execution-time-us must be from 1 to 10000");
WRONG(reads, "reads", "hit,read-back needs R/W wired");
WRONG(spi_reads, "spi-reads", "sitronix,read-back needs a parallel bus");
WRONG(rom, "rom", "hit,rom must be a00, a02, cyrillic, 0b, ks0073 or 0d");
WRONG(font, "font", "hit,font-5x10 is for panels of one row");
WRONG(no_a0, "no-a0", "a0-gpios is missing");
WRONG(no_reset, "no-reset", "reset-gpios is missing");
WRONG(no_bus, "no-bus", "give one bus");
WRONG(two_buses, "two-buses", "give one bus");
WRONG(no_mosi, "no-mosi", "mosi-gpios is missing");
WRONG(narrow, "narrow", "data-gpios must list 8 lines");
WRONG(offset, "offset", "sitronix,column-offset must be at most 132 less the width");
WRONG(font_name, "font-name", "linux,font must be 6x8, 6x16, 6x24, 6x32, 12x8, ");
WRONG(font_end, "font-name", ", 24x24 or 24x32");
WRONG(font_size, "font-size", "linux,font must not be larger than the panel");
WRONG(rotation, "rotation", "rotation must be 0 or 180");
WRONG(voltage, "voltage", "sitronix,contrast takes V0 past the chip's limit");
WRONG(uc1701x_voltage, "uc1701x-voltage", "sitronix,contrast takes V0 past the chip's limit");
WRONG(st7567a_booster, "st7567a-booster", "sitronix,booster is more than this chip can do");
WRONG(ws0010_a02, "ws0010-a02", "this chip has no other table");
WRONG(ws0010_0b, "ws0010-0b", "hit,rom can be 0b only on an 8-bit bus");
WRONG(ks0073_font, "ks0073-font", "hit,font-5x10 is not in this chip");
WRONG(ratio, "ratio", "sitronix,resistor-ratio must be from 0 to 7");
WRONG(overflow, "overflow", "linux,overflow must be wrap, clip or marquee");
WRONG(brightness, "brightness", "default-brightness must be from 0 to 255");
WRONG(lights, "lights", "backlight-gpios must list 1 line, or 3");
WRONG(one_color, "one-color", "pwm-names must have all of red, green and blue");
WRONG(pwm_name, "pwm-name", "pwm-names must name each PWM");
WRONG(contrast_pwm, "contrast-pwm", "pwm-names must name each PWM");
WRONG(i2c_graphic, "graphic-i2c", "this chip cannot be an I2C device");
WRONG(i2c_no_pins, "no-pins-i2c", "a backpack needs hit,rs-pin");
WRONG(i2c_pin, "pin-i2c", "from 0 to 7");
WRONG(i2c_twice, "twice-i2c", "one is given twice");
WRONG(i2c_reads, "reads-i2c", "hit,read-back needs R/W wired");
WRONG(i2c_size, "size-i2c", "a second E, which a backpack lacks");
WRONG(i2c_expander, "expander-i2c", "hit,expander must be pcf8574, mcp23008 or mcp23017");
WRONG(i2c_ports, "ports-i2c", "must be on one port");
WRONG(i2c_codes, "codes-i2c", "linux,keycodes must have a code for each");
WRONG(i2c_count, "count-i2c", "hit,data-pins must list 4");
WRONG(st7032_reads, "st7032-reads-i2c", "hit,read-back needs a parallel bus");
WRONG(st7032_contrast, "st7032-contrast-i2c", "hit,contrast must be from 0 to 63");
WRONG(st7032_lines, "st7032-lines", "this chip has I2C built in");
WRONG(oled_height, "oled-height", "sitronix,height must be from 16 to 64");
WRONG(oled_width, "oled-width", "sitronix,width must be from 6 to 128");
WRONG(oled_lines, "oled-lines-i2c", "on I2C this chip takes reset-gpios, and no other line");
WRONG(st7920_select, "st7920-select", "cs-gpios is missing");
WRONG(st7920_8080, "st7920-8080", "give rs-, enable- and data-gpios, or else");
WRONG(st7920_i2c, "st7920-i2c", "this chip cannot be an I2C device");
WRONG(st7920_polarity, "select-spi0", "spi-cs-high is missing");
WRONG(spi_mode, "mode-spi0", "give both of spi-cpol and spi-cpha, or neither");
WRONG(spi_character, "character-spi0", "this chip cannot be an SPI device");
WRONG(spi_lines, "lines-spi0", "an SPI device takes a0-gpios and reset-gpios");

TEST_F(wrong, node_fails_with_one_line)
{
	int log = vm_log_open();
	const char *said;

	EXPECT_NE(0, vm_bind(variant->node));
	EXPECT_NE(0, access("/dev/lcd0", F_OK));
	said = vm_log_read(log, format("gpiolcd %s: error", vm_device(variant->node)));
	ASSERT_NE(NULL, strstr(said, variant->complaint)) TH_LOG("it said: %s", said);
	EXPECT_STREQ("\n", strchr(said, '\n'));
}

TEST_HARNESS_MAIN
