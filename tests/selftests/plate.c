// SPDX-License-Identifier: GPL-2.0-only
/* The RGB plate and its clones: an MCP23017 with colours and keys. */
#include <glob.h>
#include <linux/input.h>

#include "busy.h"

#define IOCON		5
#define LIGHTS		(7 << SIM_RED)

static int keys;

FIXTURE(plate) {};
FIXTURE_TEARDOWN(plate) { EXPECT_TRUE(rig_finish(rig)); }

FIXTURE_SETUP(plate)
{
	glob_t found;

	rig_start(rig, "16x2-plate-i2c-4");
	rig_look(rig);
	ASSERT_EQ(0, glob(format("%s/input/*/event*", vm_device_path(rig->name)), 0, NULL, &found));
	keys = open(format("/dev/input%s", strrchr(found.gl_pathv[0], '/')), O_RDONLY | O_NONBLOCK);
	ASSERT_GE(keys, 0);
}

/* The keys' events since the last call, as in "+353-353" */
static const char *events(void)
{
	static char text[256];
	struct input_event event;
	char *end = text;

	for (*end = '\0'; read(keys, &event, sizeof(event)) > 0 && end < text + 200;)
		if (event.type == EV_KEY)
			end += sprintf(end, "%c%d", event.value ? '+' : '-', event.code);
	return text;
}

static void hold(int held, int bouncing, int ms)
{
	SET_BACKPACK(rig, bouncing_keys, bouncing);
	SET_BACKPACK(rig, held_keys, held);
	rig_sleep(rig, ms);
}

/* Red is bit 0. */
static int lit_colors(void)
{
	return ~vm_peek(rig)->levels >> SIM_RED & 7;
}

TEST_F(plate, shows_each_colour_beside_its_text)
{
	rig_replace(rig, "RGB");
	EXPECT_EQ(7, lit_colors());
	for (int color = 7; color >= 0; color--) {
		rig_set(rig, "color", format("%d %d %d", color & 1, color & 2, color & 4));
		EXPECT_EQ(color, lit_colors());
	}
	rig_set(rig, "color", "#ff00ff");
	rig_append(rig, "\e[L-");
	EXPECT_GLASS("RGB");
	EXPECT_EQ(0, lit_colors());
	rig_append(rig, "\e[L+");
	rig_look(rig);
	EXPECT_EQ(5, lit_colors());
}

TEST_F(plate, each_key_has_its_code_while_text_streams)
{
	static const int codes[] = { KEY_SELECT, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	pid_t scribbler = start_scribbler("%d %d %d\n");

	for (size_t i = 0; i < ARRAY_SIZE(codes); i++) {
		hold(1 << i, 0, 150);
		hold(0, 0, 150);
		EXPECT_STREQ(format("+%d-%d", codes[i], codes[i]), events());
	}
	EXPECT_TRUE(stop_child(scribbler));
	rig_replace(rig, "still right");
	EXPECT_GLASS("still right");
}

/* A bouncing key reads differently every time, however long it bounces. */
TEST_F(plate, a_bouncing_key_counts_once)
{
	hold(0, 1, 300);
	hold(1, 0, 200);
	hold(1, 1, 300);
	hold(0, 0, 200);
	EXPECT_STREQ("+353-353", events());
}

TEST_F(plate, a_dip_in_its_power_presses_no_key_and_is_soon_repaired)
{
	struct sim_model model = rig->sim.model;
	struct sim sim;

	rig_set(rig, "refresh_ms", "0");
	rig_set(rig, "color", "0 255 0");
	rig_replace(rig, "again");
	rig_look(rig);
	sim_init(&sim, &model, rig_now());
	vm_connect(rig, rig->name, &sim);
	vm_attach(rig, rig->name);
	rig_sleep(rig, 2000);
	EXPECT_STREQ("again", glass_text(vm_peek(rig)));
	EXPECT_EQ(2, lit_colors());
	EXPECT_STREQ("", events());
}

TEST_F(plate, is_left_dark_and_with_the_registers_that_other_software_expects)
{
	rig_stop(rig);
	EXPECT_EQ(0, lit_colors());
	EXPECT_EQ(0, rig->backend->state.backpack.registers[0][IOCON]);
}

static void unbind(void)
{
	vm_unbind(rig->name);
}

TEST_F(plate, goes_while_a_key_is_held)
{
	hold(2, 0, 150);
	EXPECT_TRUE(vanishes_cleanly(unbind));
}

TEST(a_clone_has_its_light_on_another_pin)
{
	rig_start(rig, "16x2-sainsmart-i2c-4");
	EXPECT_EQ(SIM_PIN(SIM_RED), (rig_look(rig)->driven ^ rig->sim.levels) & LIGHTS);
	rig_set(rig, "backlight", "0");
	EXPECT_TRUE(vm_peek(rig)->levels & SIM_PIN(SIM_RED));
	EXPECT_TRUE(rig_finish(rig));
}

TEST_HARNESS_MAIN
