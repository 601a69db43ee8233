// SPDX-License-Identifier: GPL-2.0-only
/* Starting, sleeping and stopping. Power-off is in ../kernel/shutdown.sh. */
#include "harness.h"
#include "vm.h"

static bool is_lit(const struct sim *sim)
{
	return sim->levels & SIM_PIN(SIM_RED);
}

PANELS_FIXTURE(lit)

ON_PANEL(lit, character, "c162-light-4");
ON_PANEL(lit, graphic, "g12864e-light-8080");
ON_PANEL(lit, backpack, "16x2-i2c-4");
ON_PANEL(lit, spi_controller, "g12864e-spi0");

TEST_F(lit, sleeps_dark_and_wakes_as_it_was)
{
	const struct sim *asleep = &rig->backend->state.suspended.sim;

	rig_replace(rig, "before\nsleep\e[1;7H");
	rig_set(rig, "cursor", "underline");
	for (int loses_power = 0; loses_power < 2; loses_power++) {
		const char *before = strdup(rig_glass(rig));

		VM_FLAG(rig, loses_power, loses_power);
		vm_suspend();
		EXPECT_GLASS(before);
		EXPECT_TRUE(is_lit(&rig->sim));
		EXPECT_TRUE(sim_is_graphic(&rig->sim) || sim_cell(&rig->sim, 0, 6).underline);

		EXPECT_STREQ("", glass_text(asleep));
		EXPECT_FALSE(is_lit(asleep));
		EXPECT_TRUE(!sim_is_graphic(asleep) || sim_asleep(asleep));
	}
}

TEST_F(lit, what_was_off_stays_off)
{
	rig_replace(rig, "hidden");
	rig_set(rig, "backlight", "0");
	rig_set(rig, "display", "0");
	vm_suspend();
	EXPECT_GLASS("");
	EXPECT_FALSE(is_lit(&rig->sim));
}

TEST_F(lit, unloading_leaves_it_blank_and_dark)
{
	rig_replace(rig, "text");
	EXPECT_GLASS("text");
	ASSERT_EQ(0, shell("rmmod gpiolcd && modprobe gpiolcd"));
	EXPECT_STREQ("", glass_text(vm_peek(rig)));
	EXPECT_FALSE(is_lit(&rig->sim));
}

PANELS_FIXTURE(unlit)

ON_PANEL(unlit, ssd1306_spi, "ssd1306-spi");
ON_PANEL(unlit, ssd1306_6800, "ssd1306-6800");
ON_PANEL(unlit, ssd1306_8080, "ssd1306-8080");
ON_PANEL(unlit, ssd1306_fast_i2c, "ssd1306-fast-i2c");
ON_PANEL(unlit, ssd1306_spi0, "ssd1306-spi0");
ON_PANEL(unlit, ssd1309_spi, "ssd1309-spi");
ON_PANEL(unlit, ssd1309_6800, "ssd1309-6800");
ON_PANEL(unlit, ssd1309_8080, "ssd1309-8080");
ON_PANEL(unlit, ssd1309_fast_i2c, "ssd1309-fast-i2c");
ON_PANEL(unlit, ssd1309_spi0, "ssd1309-spi0");
ON_PANEL(unlit, ssd1315_spi, "ssd1315-spi");
ON_PANEL(unlit, ssd1315_6800, "ssd1315-6800");
ON_PANEL(unlit, ssd1315_8080, "ssd1315-8080");
ON_PANEL(unlit, ssd1315_fast_i2c, "ssd1315-fast-i2c");
ON_PANEL(unlit, ssd1315_spi0, "ssd1315-spi0");
ON_PANEL(unlit, sh1106_spi, "sh1106-spi");
ON_PANEL(unlit, sh1106_6800, "sh1106-6800");
ON_PANEL(unlit, sh1106_8080, "sh1106-8080");
ON_PANEL(unlit, sh1106_fast_i2c, "sh1106-fast-i2c");
ON_PANEL(unlit, sh1106_spi0, "sh1106-spi0");
ON_PANEL(unlit, st7920_4, "st7920-4");
ON_PANEL(unlit, st7920_8, "st7920-8");
ON_PANEL(unlit, st7920_spi, "st7920-spi");
ON_PANEL(unlit, st7920_spi0, "st7920-spi0");
ON_PANEL(unlit, st7567s_fast_i2c, "st7567s-fast-i2c");
ON_PANEL(unlit, ssd1306_reset_fast_i2c, "ssd1306-reset-fast-i2c");

TEST_F(unlit, is_off_for_a_suspend_and_after_unbinding)
{
	rig_replace(rig, "before\nsleep");
	for (int loses_power = 0; loses_power < 2; loses_power++) {
		VM_FLAG(rig, loses_power, loses_power);
		vm_suspend();
		EXPECT_GLASS("before\nsleep");
		EXPECT_TRUE(sim_asleep(&rig->backend->state.suspended.sim));
	}
	rig_stop(rig);
	EXPECT_TRUE(sim_asleep(&rig->sim));
}

PANEL_FIXTURE(st7920, "st7920-reset-8")

TEST_F(st7920, a_reset_undoes_the_stray_command_that_no_repair_can)
{
	rig_replace(rig, "text");
	rig_look(rig);
	RIG_POKE(rig, st7920.reversed_rows, 1);
	EXPECT_STRNE("text", rig_glass(rig));
	rig_append(rig, "\e[LItext");
	EXPECT_GLASS("text");
}

PANELS_FIXTURE(idle)

ON_PANEL(idle, character, "c162-light-4");
ON_PANEL(idle, backpack, "16x2-i2c-4");
ON_PANEL(idle, graphic, "st7920-light-8");

static bool shows_and_is_lit(const char *text)
{
	rig_sleep(rig, 500);
	return !strcmp(text, glass_text(vm_peek(rig))) && is_lit(&rig->sim) == !!*text;
}

TEST_F(idle, sleeps_while_nothing_changes_and_wakes_for_the_next_change)
{
	EXPECT_STREQ("0\n", vm_get(rig, "sleep_after_s"));
	rig_set(rig, "sleep_after_s", "3");
	for (int second = 0; second < 5; second++) {
		rig_replace(rig, format("%d", second));
		EXPECT_TRUE(shows_and_is_lit(format("%d", second)));
		rig_sleep(rig, 500);
	}
	/* The same text again is no change. */
	for (int second = 0; second < 4; second++) {
		rig_replace(rig, "4");
		rig_sleep(rig, 1000);
	}
	EXPECT_TRUE(shows_and_is_lit(""));
	EXPECT_STREQ("255\n", vm_get(rig, "backlight"));
	rig_replace(rig, "news");
	EXPECT_TRUE(shows_and_is_lit("news"));

	rig_sleep(rig, 3000);
	EXPECT_TRUE(shows_and_is_lit(""));
	rig_set(rig, "backlight", "255");
	EXPECT_TRUE(shows_and_is_lit("news"));
	rig_sleep(rig, 3000);
	EXPECT_TRUE(shows_and_is_lit(""));
	rig_set(rig, "sleep_after_s", "0");
	EXPECT_TRUE(shows_and_is_lit("news"));
}

PANEL_FIXTURE(sleepy, "ssd1306-sleepy-spi")

TEST_F(sleepy, a_marquee_does_not_keep_it_awake)
{
	rig_set(rig, "overflow", "marquee");
	rig_replace(rig, "A line that is much too long for its row");
	EXPECT_FALSE(sim_asleep(rig_look(rig)));
	rig_sleep(rig, 3000);
	EXPECT_TRUE(sim_asleep(vm_peek(rig)));
}

PANEL_FIXTURE(pwms, "c162-full-4")

TEST_F(pwms, stop_for_sleep_and_start_again)
{
	const struct lcdsim_state *state = &rig->backend->state;
	static const int asleep[] = { 0, 0, 0, 255 }, awake[] = { 55, 10, 20, 255 - 30 };
	static const int channels[] = { 0, 2, 3, 4 };

	rig_set(rig, "contrast", "200");
	rig_set(rig, "color", "10 20 30");
	vm_suspend();
	rig_look(rig);
	for (size_t i = 0; i < ARRAY_SIZE(channels); i++) {
		EXPECT_EQ(asleep[i], state->suspended.pwm_high[channels[i]]);
		EXPECT_EQ(awake[i], state->now.pwm_high[channels[i]]);
	}
	rig_stop(rig);
	EXPECT_EQ(0, state->now.pwm_high[0]);
}

PANELS_FIXTURE(supply)

ON_PANEL(supply, character, "c162-supply-4");
ON_PANEL(supply, graphic, "g12864e-supply-8080");
ON_PANEL(supply, oled, "ssd1306-supply-8080");
ON_PANEL(supply, st7920, "st7920-supply-8");

TEST_F(supply, is_on_only_while_the_panel_is_in_use)
{
	const struct sim *asleep = &rig->backend->state.suspended.sim;

	rig_replace(rig, "powered");
	vm_suspend();
	EXPECT_GLASS("powered");
	EXPECT_EQ(0, asleep->levels & (asleep->driven | SIM_PIN(SIM_VDD)));
	rig_stop(rig);
	EXPECT_EQ(0, rig->sim.levels & (rig->sim.driven | SIM_PIN(SIM_VDD)));
}

PANEL_FIXTURE(keep, "c162-keep-4")

TEST_F(keep, unbinding_leaves_the_last_text_lit)
{
	rig_replace(rig, "last words");
	rig_stop(rig);
	EXPECT_STREQ("last words", glass_text(&rig->sim));
	EXPECT_TRUE(is_lit(&rig->sim));
}

PANEL_FIXTURE(keep_supply, "g12864e-keep-supply-8080")

TEST_F(keep_supply, no_line_feeds_a_panel_that_unbinding_has_switched_off)
{
	rig_replace(rig, "last words");
	rig_stop(rig);
	EXPECT_EQ(0, rig->sim.levels & (rig->sim.driven | SIM_PIN(SIM_VDD)));
}

PANEL_FIXTURE(keep_steady, "g12864e-keep-steady-8080")

TEST_F(keep_steady, a_supply_that_stays_on_keeps_the_text)
{
	rig_replace(rig, "last words");
	rig_stop(rig);
	EXPECT_STREQ("last words", glass_text(&rig->sim));
}

PANEL_FIXTURE(messages, "c162-messages-second-4")

TEST_F(messages, the_first_writer_in_mainlines_dialect_clears_the_greeting)
{
	rig_set(rig, "dialect", "charlcd");
	EXPECT_CAT("Booting\n...\n");
	rig_append(rig, "a");
	rig_append(rig, "b");
	EXPECT_GLASS("ab");
}

TEST_F(messages, greet_and_take_leave)
{
	EXPECT_GLASS("Booting\n...");
	rig_set(rig, "display", "0");
	rig_stop(rig);
	EXPECT_STREQ("Goodbye", glass_text(&rig->sim));
}

TEST_HARNESS_MAIN
