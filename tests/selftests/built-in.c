// SPDX-License-Identifier: GPL-2.0-only
/* Modules with I2C built in: their contrast, their sleep and their lights; and new_device. */
#include "busy.h"

#define SET_LIGHT(value) \
	vm_poke(rig, offsetof(struct lcdsim_state, light), value, sizeof(struct lcdsim_light))

PANELS_FIXTURE(st7032)

ON_PANEL(st7032, at_3v3, "st7032-i2c-8");
ON_PANEL(st7032, at_5v, "st7032-5v-i2c-8");

TEST_F(st7032, every_contrast_reaches_the_glass_and_none_passes_its_limit)
{
	int last_mv = 0;

	rig_replace(rig, "é°ｶ");
	EXPECT_GLASS("é°ｶ");
	EXPECT_GE(sim_st7032_v0_millivolts(&rig->sim), 4500);
	EXPECT_LE(sim_st7032_v0_millivolts(&rig->sim), 5000);
	EXPECT_STREQ("63\n", vm_get(rig, "max_contrast"));
	for (int contrast = 0; contrast <= 63; contrast += 9) {
		rig_set(rig, "contrast", format("%d", contrast));
		EXPECT_GT(sim_st7032_v0_millivolts(rig_look(rig)), last_mv);
		last_mv = sim_st7032_v0_millivolts(&rig->sim);
	}
	EXPECT_EQ(-EINVAL, vm_set(rig, "contrast", "64"));
	/* The extended instruction set has the contrast, but cannot address the glyphs. */
	rig_replace(rig, "ж");
	EXPECT_GLASS("ж");
}

PANELS_FIXTURE(module)

ON_PANEL(module, st7032, "st7032-i2c-8");
ON_PANEL(module, aip31068, "aip31068-i2c-8");

TEST_F(module, sleeps_blank_and_wakes_as_it_was)
{
	rig_replace(rig, "before\nsleep ж");
	for (int loses_power = 0; loses_power < 2; loses_power++) {
		VM_FLAG(rig, loses_power, loses_power);
		vm_suspend();
		EXPECT_GLASS("before\nsleep ж");
		EXPECT_STREQ("", glass_text(&rig->backend->state.suspended.sim));
	}
	EXPECT_EQ(0, rig->sim.counts.reads);
}

FIXTURE_VARIANT(light) {
	const char *panel;
	bool has_colors;
};

PANEL_FIXTURE(light, variant->panel)

FIXTURE_VARIANT_ADD(light, grove_rgb) { "aip31068-grovergb-i2c-8", true };
FIXTURE_VARIANT_ADD(light, grove_rgb5) { "aip31068-grovergb5-i2c-8", true };
FIXTURE_VARIANT_ADD(light, waveshare_rgb) { "aip31068-wavesharergb-i2c-8", true };
FIXTURE_VARIANT_ADD(light, waveshare) { "aip31068-waveshare-i2c-8", false };
FIXTURE_VARIANT_ADD(light, dfrobot10) { "aip31068-dfrobot10-i2c-8", false };
FIXTURE_VARIANT_ADD(light, dfrobot11) { "aip31068-dfrobot11-i2c-8", false };
FIXTURE_VARIANT_ADD(light, dfrobot_rgb) { "aip31068-dfrobotrgb-i2c-8", true };
FIXTURE_VARIANT_ADD(light, dfrobot_rgb2) { "aip31068-dfrobotrgb2-i2c-8", true };

/* In eighths of full, rounded up, for red, green and blue */
static const char *shine(void)
{
	const __u8 *levels = rig->backend->state.light.levels;

	vm_peek(rig);
	return format("%d%d%d", (levels[0] + 31) / 32, (levels[1] + 31) / 32,
		      (levels[2] + 31) / 32);
}

TEST_F(light, obeys_the_attributes_the_escapes_and_the_led_class)
{
	EXPECT_STREQ("888", shine());
	rig_set(rig, "backlight", "120");
	EXPECT_STREQ("444", shine());
	rig_replace(rig, "\e[L-");
	EXPECT_STREQ("000", shine());
	rig_replace(rig, "\e[L+");
	EXPECT_STREQ("444", shine());
	ASSERT_EQ(0, shell("for led in /sys/class/leds/%s:*; do echo 255 >$led/brightness; done",
			   rig->backend->lcd));
	rig_sleep(rig, 100);
	EXPECT_STREQ("888", shine());
	EXPECT_EQ(variant->has_colors ? 0 : -ENOENT, vm_set(rig, "color", "255 60 0"));
	EXPECT_STREQ(variant->has_colors ? "820" : "888", shine());
	rig_stop(rig);
	EXPECT_STREQ("000", shine());
}

TEST_F(light, that_does_not_answer_costs_no_text_and_is_repaired)
{
	struct lcdsim_light light = (vm_peek(rig), rig->backend->state.light);
	int log = vm_log_open();

	SET_LIGHT(&(struct lcdsim_light) {});
	rig_set(rig, "refresh_ms", "400");
	rig_replace(rig, "\e[L-\e[L+still here");
	rig_sleep(rig, 1000);
	EXPECT_GLASS("still here");
	EXPECT_STREQ(format("gpiolcd %s: the light at 0x%02x does not answer (error -121); %s\n",
			    vm_device(rig->name), light.address, "check the module's name"),
		     vm_log_read(log, "answer"));

	light = fresh_light(rig->name);
	SET_LIGHT(&light);
	rig_sleep(rig, 1000);
	EXPECT_STREQ("888", shine());
}

TEST(each_maker_s_sn3193_gets_that_maker_s_current)
{
	rig_start(rig, "aip31068-waveshare-i2c-8");
	EXPECT_STREQ("888", shine());
	EXPECT_EQ(42, rig->backend->state.light.most_ma);
	rig_start(rig, "aip31068-dfrobot11-i2c-8");
	EXPECT_STREQ("888", shine());
	EXPECT_EQ(10, rig->backend->state.light.most_ma);
	EXPECT_TRUE(rig_finish(rig));
}

TEST(a_light_whose_address_is_taken_costs_no_text)
{
	const char *name = "aip31068-grovergb-i2c-8";
	char *bus = strdup(format("%s/..", vm_device_path(name)));

	vm_unbind_all();
	ASSERT_EQ(0, write_file(format("%s/new_device", bus), "other 0x62"));
	rig_start(rig, name);
	rig_replace(rig, "unlit");
	EXPECT_GLASS("unlit");
	EXPECT_EQ(-ENOENT, vm_set(rig, "backlight", "1"));
	EXPECT_TRUE(rig_finish(rig));
	EXPECT_EQ(0, write_file(format("%s/delete_device", bus), "0x62"));
}

FIXTURE(by_name) {};
FIXTURE_VARIANT(by_name) { const char *panel, *name; };
FIXTURE_SETUP(by_name) {}
FIXTURE_TEARDOWN(by_name) {}

FIXTURE_VARIANT_ADD(by_name, backpack) { "20x4-byname-i2c-4", "lcd2004" };
FIXTURE_VARIANT_ADD(by_name, bare_chip) { "16x2-byname-i2c-4", "hd44780u" };
FIXTURE_VARIANT_ADD(by_name, with_a_light) { "aip31068-grovergb-byname-i2c-8", "grove_rgb" };
FIXTURE_VARIANT_ADD(by_name, oled) { "ssd1306-byname-i2c", "ssd1306" };
FIXTURE_VARIANT_ADD(by_name, graphic_lcd) { "st7567s-byname-i2c", "st7567s" };

static void delete_in_mid_update(void)
{
	get_into_an_update();
	if (write_file(format("%s/delete_device", vm_bare_adapter()), "0x3e"))
		fail("the device does not go");
}

TEST_F(by_name, comes_by_new_device_and_goes_in_mid_update)
{
	ASSERT_EQ(0, write_file(format("%s/new_device", vm_bare_adapter()),
				format("%s 0x3e", variant->name)));
	rig_start(rig, variant->panel);
	rig_replace(rig, "no\ntree");
	EXPECT_GLASS("no\ntree");
	EXPECT_EQ(rig->sim.model.rows ?: rig->sim.model.height / 8, atoi(vm_get(rig, "rows")));
	EXPECT_TRUE(vanishes_cleanly(delete_in_mid_update));
	EXPECT_TRUE(limits_kept(vm_peek(rig)));
}

TEST_HARNESS_MAIN
