// SPDX-License-Identifier: GPL-2.0-only
/* The attributes, through to the pins and the PWMs. */
#include "harness.h"
#include "vm.h"

enum { PWM_CONTRAST, PWM_BACKLIGHT, PWM_RED, PWM_GREEN, PWM_BLUE, PWM_ONE_POLARITY };

#define LED	"/sys/class/leds/lcd0::backlight"
#define RGB_LED	"/sys/class/leds/lcd0:rgb:backlight"

static int pwm_high(int channel)
{
	vm_peek(rig);
	return rig->backend->state.now.pwm_high[channel];
}

/* Red is bit 0. */
static int light_pins(void)
{
	return vm_peek(rig)->levels >> SIM_RED & 7;
}

static int red_pin(void)
{
	return light_pins() & 1 ? 255 : 0;
}

TEST(attributes_exist_only_where_wired)
{
	static const char *const panels[][2] = {
		{ "c162-4", "" },
		{ "c162-light-4", "backlight" },
		{ "c162-rgb-4", "backlight color" },
		{ "c162-full-4", "backlight color contrast max_contrast" },
		{ "g12864e-spi",
		  "contrast font font_file height invert max_contrast pixels rotation width" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(panels); i++) {
		rig_start(rig, panels[i][0]);
		EXPECT_EQ(0, shell("cd %s; [ \"$(echo $(ls %s 2>&-))\" = '%s' ]",
				   vm_attribute(rig, ""),
				   "backlight color *contrast font* height invert pixels rot* width",
				   panels[i][1])) TH_LOG("%s", panels[i][0]);
		EXPECT_TRUE(rig_finish(rig));
	}
}

/* @channel is a PWM's, or -1 for a plain line. */
FIXTURE_VARIANT(light) {
	const char *panel;
	int channel;
	bool low;
};

PANEL_FIXTURE(light, variant->panel)

FIXTURE_VARIANT_ADD(light, line) { "c162-light-4", -1, false };
FIXTURE_VARIANT_ADD(light, low_line) { "c162-lowlight-4", -1, true };
FIXTURE_VARIANT_ADD(light, graphic) { "g12864e-light-8080", -1, false };
FIXTURE_VARIANT_ADD(light, backpack) { "16x2-i2c-4", -1, false };
FIXTURE_VARIANT_ADD(light, low_backpack) { "16x2-mjkdz-i2c-4", -1, true };
FIXTURE_VARIANT_ADD(light, mcp23008) { "16x2-adafruit-i2c-4", -1, false };
FIXTURE_VARIANT_ADD(light, pwm) { "c162-dim-4", PWM_BACKLIGHT, false };
FIXTURE_VARIANT_ADD(light, low_pwm) { "c162-lowdim-4", PWM_BACKLIGHT, true };
FIXTURE_VARIANT_ADD(light, one_polarity) { "c162-onepolarity-4", PWM_ONE_POLARITY, true };

static int light_level(const FIXTURE_VARIANT(light) * wiring)
{
	int high = wiring->channel < 0 ? red_pin() : pwm_high(wiring->channel);

	return wiring->low ? 255 - high : high;
}

TEST_F(light, follows_the_attribute_and_the_led)
{
	static const int levels[] = { 0, 1, 100, 255 };

	EXPECT_EQ(255, light_level(variant));
	for (size_t i = 0; i < ARRAY_SIZE(levels); i++) {
		rig_set(rig, "backlight", format("%d\n", levels[i]));
		EXPECT_EQ(variant->channel < 0 && i ? 255 : levels[i], light_level(variant));
		EXPECT_EQ(levels[i], atoi(read_file(LED "/brightness")));
	}

	ASSERT_EQ(0, write_file(LED "/brightness", "0"));
	EXPECT_STREQ("0\n", vm_get(rig, "backlight"));
	rig_replace(rig, "still\fdark\n");
	EXPECT_GLASS("dark");
	EXPECT_EQ(0, light_level(variant));
}

TEST_F(light, blinks_with_a_trigger_until_it_is_turned_off)
{
	bool seen[2] = {};

	ASSERT_EQ(0, write_file(LED "/trigger", "timer"));
	for (int i = 0; i < 12; i++, rig_sleep(rig, 130))
		seen[light_level(variant) != 0] = true;
	EXPECT_TRUE(seen[0] && seen[1]);

	rig_set(rig, "backlight", "0");
	for (int i = 0; i < 12; i++, rig_sleep(rig, 130))
		EXPECT_EQ(0, light_level(variant));
}

TEST_F(light, obeys_escapes)
{
	int on = variant->channel < 0 ? 255 : 80;

	rig_set(rig, "backlight", "80");
	rig_replace(rig, "\e[L-");
	EXPECT_EQ(0, light_level(variant));
	rig_replace(rig, "\e[L*");
	rig_sleep(rig, 3500);
	EXPECT_EQ(on, light_level(variant));
	rig_sleep(rig, 1000);
	EXPECT_EQ(0, light_level(variant));

	rig_replace(rig, "\e[L*");
	rig_replace(rig, "\e[L+");
	rig_sleep(rig, 4500);
	EXPECT_EQ(on, light_level(variant));
	EXPECT_STREQ("80\n", vm_get(rig, "backlight"));

	rig_replace(rig, "\e[L-\e[L*");
	ASSERT_EQ(0, write_file(LED "/brightness", "255"));
	rig_sleep(rig, 4500);
	EXPECT_EQ(255, light_level(variant));
}

TEST_F(light, the_last_escape_of_a_write_wins)
{
	rig_replace(rig, "\e[L-");
	rig_replace(rig, "\e[L*\e[L-");
	EXPECT_EQ(0, light_level(variant));
	rig_replace(rig, "\e[L+\e[L-\e[L*");
	EXPECT_EQ(255, light_level(variant));
	rig_sleep(rig, 4500);
	EXPECT_EQ(0, light_level(variant));
}

TEST_F(light, switching_it_off_and_on_ends_a_trigger)
{
	ASSERT_EQ(0, write_file(LED "/trigger", "timer"));
	rig_replace(rig, "\e[L-\e[L+");
	for (int i = 0; i < 12; i++, rig_sleep(rig, 130))
		EXPECT_EQ(255, light_level(variant));
}

TEST_F(light, is_dark_after_unbind)
{
	rig_stop(rig);
	EXPECT_EQ(0, light_level(variant));
}

PANEL_FIXTURE(rgb_lines, "c162-rgb-4")

TEST_F(rgb_lines, any_amount_of_a_color_is_on)
{
	EXPECT_EQ(7, light_pins());
	rig_set(rig, "color", "1 0 200\n");
	EXPECT_EQ(5, light_pins());
	rig_set(rig, "backlight", "1");
	EXPECT_EQ(5, light_pins());
	rig_set(rig, "backlight", "0");
	rig_set(rig, "color", "#00Ff00\n");
	EXPECT_EQ(0, light_pins());
	rig_set(rig, "backlight", "255");
	EXPECT_EQ(2, light_pins());
}

PANEL_FIXTURE(common_pwm, "c162-common-4")

TEST_F(common_pwm, dims_the_color_of_three_lines)
{
	rig_set(rig, "color", "255 255 0");
	rig_set(rig, "backlight", "40");
	EXPECT_EQ(3, light_pins());
	EXPECT_EQ(40, pwm_high(PWM_BACKLIGHT));
}

PANEL_FIXTURE(pwms, "c162-full-4")

TEST_F(pwms, color_and_brightness_multiply)
{
	rig_set(rig, "color", "#ff8010");
	EXPECT_STREQ("255 128 16\n", vm_get(rig, "color"));
	EXPECT_STREQ("255 128 16\n", read_file(RGB_LED "/multi_intensity"));
	EXPECT_STREQ("red green blue\n", read_file(RGB_LED "/multi_index"));
	EXPECT_EQ(255, pwm_high(PWM_RED));
	EXPECT_EQ(128, pwm_high(PWM_GREEN));
	EXPECT_EQ(255 - 16, pwm_high(PWM_BLUE));

	ASSERT_EQ(0, write_file(RGB_LED "/multi_intensity", "0 100 255\n"));
	EXPECT_STREQ("0 100 255\n", vm_get(rig, "color"));
	rig_set(rig, "backlight", "51");
	EXPECT_EQ(0, pwm_high(PWM_RED));
	EXPECT_EQ(20, pwm_high(PWM_GREEN));
	EXPECT_EQ(255 - 51, pwm_high(PWM_BLUE));
}

TEST_F(pwms, a_color_is_taken_as_people_write_it)
{
	static const char *const forms[] = { "ff8000", "0xFF8000\n", "255,128,0", "255, 128, 0" };

	for (size_t i = 0; i < ARRAY_SIZE(forms); i++) {
		rig_set(rig, "color", "0 0 0");
		rig_set(rig, "color", forms[i]);
		EXPECT_EQ(255, pwm_high(PWM_RED));
		EXPECT_EQ(128, pwm_high(PWM_GREEN));
	}
}

TEST_F(pwms, more_contrast_is_less_duty)
{
	EXPECT_STREQ("255\n", vm_get(rig, "max_contrast"));
	EXPECT_EQ(255 - 216, pwm_high(PWM_CONTRAST));
	for (int contrast = 0; contrast <= 255; contrast += 51) {
		rig_set(rig, "contrast", format("%d", contrast));
		EXPECT_EQ(255 - contrast, pwm_high(PWM_CONTRAST));
		EXPECT_EQ(contrast, atoi(vm_get(rig, "contrast")));
	}
}

TEST_F(pwms, display_and_cursor)
{
	static const char *const styles[] = { "off\n", "underline\n", "block\n", "both\n" };

	rig_replace(rig, "one\ntwo\e[2;2H");
	for (int style = 3; style >= 0; style--) {
		rig_set(rig, "cursor", styles[style]);
		EXPECT_STREQ(styles[style], vm_get(rig, "cursor"));
		EXPECT_EQ(style % 2, sim_cell(rig_look(rig), 1, 1).underline);
		EXPECT_EQ(style / 2, sim_cell(&rig->sim, 1, 1).blink);
	}

	rig_set(rig, "display", "0");
	rig_append(rig, "x");
	EXPECT_GLASS("");
	rig_set(rig, "display", "1");
	EXPECT_GLASS("one\ntxo");
}

PANEL_FIXTURE(two_chips, "40x4-4")

TEST_F(two_chips, show_one_cursor)
{
	rig_set(rig, "cursor", "underline");
	for (int row = 0; row < 4; row++) {
		rig_append(rig, format("\e[%d;40H", row + 1));
		EXPECT_TRUE(sim_cell(rig_look(rig), row, 39).underline);
		EXPECT_FALSE(rig->sim.hd44780[row < 2].underline);
	}
}

PANEL_FIXTURE(graphic, "g12864e-8080")

TEST_F(graphic, contrast_is_the_electronic_volume)
{
	EXPECT_STREQ("63\n", vm_get(rig, "max_contrast"));
	EXPECT_STREQ("27\n", vm_get(rig, "contrast"));
	for (int contrast = 0; contrast <= 63; contrast += 21) {
		rig_set(rig, "contrast", format("%d", contrast));
		EXPECT_EQ(contrast, rig_look(rig)->st7565r.volume);
	}
}

TEST_F(graphic, the_cursor_underlines_and_blinks)
{
	bool seen[2] = {};

	rig_replace(rig, "\nab");
	rig_set(rig, "cursor", "underline");
	EXPECT_GLASS("\nab_");
	rig_set(rig, "cursor", "block");
	for (int i = 0; i < 12; i++, rig_sleep(rig, 130))
		seen[sim_dot(vm_peek(rig), 14, 10) == SIM_LIT] = true;
	EXPECT_TRUE(seen[0] && seen[1]);
	rig_set(rig, "cursor", "off");
	EXPECT_GLASS("\nab");
}

TEST_F(graphic, pixels_reads_what_shows)
{
	int fd = open(vm_attribute(rig, "pixels"), O_RDWR);
	__u8 raster[2048];

	EXPECT_STREQ("128\n", vm_get(rig, "width"));
	EXPECT_STREQ("64\n", vm_get(rig, "height"));
	rig_replace(rig, "Some text\n");
	ASSERT_EQ(7, read(fd, raster, 7));
	ASSERT_EQ(1017, read(fd, raster + 7, sizeof(raster) - 7));
	EXPECT_EQ(0, read(fd, raster, 1));
	EXPECT_TRUE(glass_shows(rig_look(rig), raster));

	/* As dd writes it, in two halves */
	memcpy(raster, random_raster(&rig->sim, 3), 1024);
	ASSERT_EQ(512, pwrite(fd, raster, 512, 0));
	ASSERT_EQ(512, pwrite(fd, raster + 512, 512, 512));
	EXPECT_TRUE(glass_shows(rig_look(rig), raster));

	memset(raster, 0, sizeof(raster));
	EXPECT_EQ(-1, pwrite(fd, raster, 1034, 0));
	EXPECT_EQ(EINVAL, errno);
	EXPECT_EQ(-1, pwrite(fd, raster, 1040, 0));
	EXPECT_EQ(-1, pwrite(fd, raster, 5, 0));
	EXPECT_EQ(-1, pwrite(fd, raster, 16, 1024));
	EXPECT_TRUE(glass_shows(rig_look(rig), random_raster(&rig->sim, 3)));
}

PANEL_FIXTURE(strong, "g12864e-strong-8080")

TEST_F(strong, properties_reach_the_chip_and_v0_stays_in_bounds)
{
	const struct sim_st7565r *chip = &rig_look(rig)->st7565r;

	EXPECT_TRUE(chip->bias_7);
	EXPECT_EQ(3, chip->booster);
	EXPECT_EQ(7, chip->ratio);
	EXPECT_EQ(10, chip->volume);
	EXPECT_STREQ("180\n", vm_get(rig, "rotation"));
	rig_replace(rig, "H");
	EXPECT_EQ(SIM_LIT, sim_dot(rig_look(rig), 127, 63));

	EXPECT_STREQ("61\n", vm_get(rig, "max_contrast"));
	EXPECT_EQ(-EINVAL, vm_set(rig, "contrast", "62"));
	rig_set(rig, "contrast", "61");
	EXPECT_GT(sim_v0_millivolts(rig_look(rig)), 13400);
}

PANEL_FIXTURE(uc1701x, "uc1701x-strong-8080")

TEST_F(uc1701x, v0_stays_within_its_own_limit)
{
	EXPECT_STREQ("37\n", vm_get(rig, "max_contrast"));
	EXPECT_EQ(-EINVAL, vm_set(rig, "contrast", "38"));
	rig_set(rig, "contrast", "37");
	EXPECT_GT(sim_v0_millivolts(rig_look(rig)), 11400);
}

FIXTURE_VARIANT(bad) {
	const char *panel, *attribute;
	const char *values[8];
};

PANEL_FIXTURE(bad, variant->panel)

#define BAD(label, panel, ...)	FIXTURE_VARIANT_ADD(bad, label) { panel, #label, { __VA_ARGS__ } }

BAD(contrast, "c162-full-4", "256", "99999999999");
BAD(backlight, "c162-full-4", "256", "1.5", "0x10");
BAD(color, "c162-full-4", "255", "1 2 3 4", "1 2 256", "#12345", "#1234567", "#12345g", "1 -2 3");
BAD(display, "c162-full-4", "2", "10");
BAD(cursor, "c162-full-4", "1", "under", "blocky");
BAD(overflow, "c162-4", "0", "scroll");
BAD(scroll_step_ms, "c162-4", "99999999999", "1s");
BAD(refresh_ms, "c162-4", "99999999999", "1s");
BAD(dialect, "c162-4", "ansi");
BAD(invert, "g12864e-8080", "2");
BAD(font, "oled96x16-fast-i2c", "8x16", "12", "30x8", "6x24", "Terminus16");
BAD(rotation, "g12864e-8080", "90", "1", "360");

TEST_F(bad, values_change_nothing)
{
	static const char *const nonsense[] = { "\n", "-1", "x", "1 x" };
	const char *before = strdup(vm_get(rig, variant->attribute));
	struct lcdsim_snapshot *now = &rig->backend->state.now, then;

	rig_look(rig);
	then = *now;
	for (size_t i = 0; i < ARRAY_SIZE(nonsense); i++)
		EXPECT_EQ(-EINVAL, vm_set(rig, variant->attribute, nonsense[i]));
	for (const char *const *value = variant->values; *value; value++) {
		EXPECT_EQ(-EINVAL, vm_set(rig, variant->attribute, *value))
			TH_LOG("%s", *value);
	}

	EXPECT_STREQ(before, vm_get(rig, variant->attribute));
	rig_look(rig);
	EXPECT_EQ(0, memcmp(&then, now, sizeof(then)));
}

TEST_HARNESS_MAIN
