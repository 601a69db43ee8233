// SPDX-License-Identifier: GPL-2.0-only
/* What is special about a panel on an I2C adapter or an SPI controller. */
#include "busy.h"

#define FULL	"0123456789abcdef\nfedcba9876543210"

static const struct lcdsim_traffic *traffic(void)
{
	rig_look(rig);
	return &rig->backend->state.traffic;
}

TEST(the_attributes_tell_the_transport_and_the_bus)
{
	static const char *const panels[][3] = {
		{ "g12864e-spi", "gpio\n", "spi\n" },
		{ "g12864e-spi0", "spi\n", "spi\n" },
		{ "16x2-i2c-4", "i2c\n", "6800-4\n" },
		{ "st7032-i2c-8", "i2c\n", "i2c\n" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(panels); i++) {
		rig_start(rig, panels[i][0]);
		EXPECT_STREQ(panels[i][1], vm_get(rig, "transport"));
		EXPECT_STREQ(panels[i][2], vm_get(rig, "bus"));
		EXPECT_TRUE(rig_finish(rig));
	}
}

PANELS_FIXTURE(backpack)

ON_PANEL(backpack, pcf8574, "16x2-i2c-4");
ON_PANEL(backpack, mcp23008, "16x2-adafruit-i2c-4");

TEST_F(backpack, streams_but_leaves_the_bus_to_others_every_3_ms)
{
	long before = traffic()->transfers;

	rig_replace(rig, FULL);
	EXPECT_GLASS(FULL);
	EXPECT_LE(traffic()->transfers - before, 6);
	EXPECT_LE(traffic()->longest_ns, 3000000);
}

TEST_F(backpack, the_light_switches_in_the_middle_of_an_update)
{
	rig_look(rig);
	rig_sleep(rig, 50);
	rig_replace(rig, FULL);
	for (int i = 0; i < 7; i++) {
		rig_set(rig, "backlight", i % 2 ? "255" : "0");
		EXPECT_EQ(i % 2, !!(vm_peek(rig)->levels & SIM_PIN(SIM_RED)));
		rig_sleep(rig, 1);
	}
	EXPECT_GLASS(FULL);
	EXPECT_FALSE(rig->sim.levels & SIM_PIN(SIM_RED));
}

TEST_F(backpack, a_lost_message_for_the_light_is_made_good)
{
	rig_replace(rig, FULL);
	rig_set(rig, "refresh_ms", "0");
	rig_look(rig);
	VM_FLAG(rig, backpack_dead, true);
	ASSERT_EQ(0, write_file("/sys/class/leds/lcd0::backlight/brightness", "0"));
	rig_sleep(rig, 100);
	VM_FLAG(rig, backpack_dead, false);
	rig_sleep(rig, 2000);
	EXPECT_FALSE(vm_peek(rig)->levels & SIM_PIN(SIM_RED));
	EXPECT_GLASS(FULL);
}

/* With @loses_power false, only the wires were loose. */
static void come_back(bool loses_power)
{
	struct sim_model model = rig->sim.model;
	struct sim sim;

	if (!loses_power) {
		VM_FLAG(rig, backpack_dead, false);
		return;
	}
	sim_init(&sim, &model, rig_now());
	vm_connect(rig, rig->name, &sim);
	vm_attach(rig, rig->name);
}

static bool is_lit(void)
{
	return rig->sim.levels & SIM_PIN(SIM_RED) || rig->backend->state.light.levels[0];
}

PANELS_FIXTURE(unplugged)

ON_PANEL(unplugged, pcf8574, "16x2-i2c-4");
ON_PANEL(unplugged, mcp23008, "16x2-adafruit-i2c-4");
ON_PANEL(unplugged, st7032, "st7032-i2c-8");
ON_PANEL(unplugged, aip31068, "aip31068-grovergb-i2c-8");

TEST_F(unplugged, in_mid_message_it_is_reported_and_comes_back)
{
	int fd = rig_open(rig, O_APPEND);

	rig_set(rig, "refresh_ms", "0");
	for (int round = 0; round < 8; round++) {
		bool lit;

		rig_replace(rig, "");
		rig_look(rig);
		rig_sleep(rig, 50);
		rig_write(rig, fd, FULL);
		usleep((1 + round) * (sim_has_i2c(&rig->sim) ? 300 : 1000));
		VM_FLAG(rig, backpack_dead, true);
		EXPECT_EQ(-1, fsync(fd));
		EXPECT_EQ(EREMOTEIO, errno);
		lit = !vm_set(rig, "backlight", round & 2 ? "255" : "0") && round & 2;

		rig_sleep(rig, 1500);
		come_back(round % 2);
		rig_sleep(rig, 2000);
		EXPECT_STREQ(FULL, glass_text(vm_peek(rig)));
		EXPECT_EQ(lit, is_lit());
		EXPECT_EQ(0, fsync(fd));
		EXPECT_TRUE(limits_kept(&rig->sim));
	}
}

static long transfers_so_far(void)
{
	vm_peek(rig);
	return rig->backend->state.traffic.transfers;
}

/* How often the driver tries the bus in so many seconds, under a writer such as a clock */
static long tries_in(int seconds)
{
	long before = transfers_so_far();

	while (seconds--) {
		rig_replace(rig, format("%d", seconds));
		rig_sleep(rig, 1000);
	}
	return transfers_so_far() - before;
}

PANEL_FIXTURE(stuck, "16x2-i2c-4")

TEST_F(stuck, a_bus_that_is_held_low_is_tried_less_and_less)
{
	rig_look(rig);
	VM_FLAG(rig, bus_held_low, true);
	EXPECT_LE(tries_in(60), 10);
	VM_FLAG(rig, bus_held_low, false);
	/* A try may just have begun, and the next comes some nine seconds after its end. */
	rig_sleep(rig, 12000);
	EXPECT_STREQ("0", glass_text(vm_peek(rig)));

	VM_FLAG(rig, bus_held_low, true);
	rig_replace(rig, "later");
	rig_sleep(rig, 400000);
	EXPECT_LE(tries_in(60), 3);
	VM_FLAG(rig, bus_held_low, false);
	/* fsync does not wait for the next try. */
	EXPECT_GLASS("0");
}

TEST_F(stuck, self_repair_goes_on_after_an_fsync_has_ended_the_failure)
{
	long repairs;

	rig_look(rig);
	VM_FLAG(rig, bus_held_low, true);
	rig_replace(rig, "later");
	rig_sleep(rig, 400000);
	/* Wait until just after a try, so that the next try is far away. */
	for (long before = transfers_so_far(); transfers_so_far() == before;)
		rig_sleep(rig, 100);
	rig_sleep(rig, 1100);
	VM_FLAG(rig, bus_held_low, false);
	EXPECT_GLASS("later");
	repairs = vm_counter(rig, "repairs");
	rig_sleep(rig, 10500);
	EXPECT_EQ(repairs + 1, vm_counter(rig, "repairs"));
}

TEST_F(stuck, synchronous_writes_fail_without_trying_the_bus)
{
	int fd = rig_open(rig, O_APPEND | O_SYNC);
	long before;

	rig_look(rig);
	VM_FLAG(rig, bus_held_low, true);
	before = transfers_so_far();
	for (int i = 0; i < 60; i++) {
		EXPECT_EQ(-1, write(fd, "x", 1));
		EXPECT_EQ(ETIMEDOUT, errno);
		rig_sleep(rig, 500);
	}
	EXPECT_LE(transfers_so_far() - before, 10);
	VM_FLAG(rig, bus_held_low, false);
}

TEST_F(stuck, a_wait_for_the_glass_can_be_killed)
{
	int fd = rig_open(rig, O_APPEND);
	__s64 began;
	pid_t waiter;

	rig_look(rig);
	VM_FLAG(rig, bus_held_low, true);
	waiter = start_child();
	if (!waiter)
		_exit(write(fd, "x", 1) + fsync(fd));
	rig_sleep(rig, 100);
	began = rig_now();
	EXPECT_TRUE(stop_child(waiter));
	EXPECT_LT(rig_now() - began, 300000000);
	VM_FLAG(rig, bus_held_low, false);
	rig_sleep(rig, 4000);
	EXPECT_GLASS("x");
}

TEST_F(stuck, a_panel_that_was_only_unplugged_is_back_at_once)
{
	VM_FLAG(rig, backpack_dead, true);
	tries_in(100);
	VM_FLAG(rig, backpack_dead, false);
	rig_sleep(rig, 2000);
	EXPECT_STREQ("0", glass_text(vm_peek(rig)));
}

TEST_F(stuck, a_light_that_waits_for_the_bus_holds_up_no_other_writer)
{
	__s64 began;

	rig_look(rig);
	VM_FLAG(rig, bus_held_low, true);
	began = rig_now();
	if (!start_child()) {
		rig_replace(rig, "\e[L-dark");
		_exit(0);
	}
	rig_sleep(rig, 200);
	rig_append(rig, "!");
	EXPECT_CAT("dark!\n\n");
	/* A transfer takes a second to time out. */
	EXPECT_LT(rig_now() - began, 900000000);
	VM_FLAG(rig, bus_held_low, false);
	rig_sleep(rig, 10000);
	EXPECT_STREQ("dark!", glass_text(vm_peek(rig)));
	EXPECT_FALSE(rig->sim.levels & SIM_PIN(SIM_RED));
}

TEST(a_wrong_address_is_reported_with_the_likely_ones)
{
	int log = vm_log_open(), again = vm_log_open(), fd;

	rig_start(rig, "16x2-absent-i2c-4");
	fd = rig_open(rig, O_APPEND);
	rig_sleep(rig, 3000);
	EXPECT_EQ(-1, fsync(fd));
	EXPECT_STREQ(format("gpiolcd %s: if 0x3f is the wrong address, try %s\n",
			    vm_device(rig->name),
			    "0x27 or 0x20; backpacks use 0x20-0x27 and 0x38-0x3f"),
		     vm_log_read(log, "backpack"));
	EXPECT_NE(NULL, strstr(vm_log_read(again, "mjkdz"), "trimmer, try 0x20"));
	EXPECT_TRUE(rig_finish(rig));
}

PANEL_FIXTURE(controller, "g12864e-spi0")

TEST_F(controller, a_page_is_one_transfer_of_commands_and_one_of_dots)
{
	__u8 raster[1024];
	long before = traffic()->transfers;

	memset(raster, 0xff, sizeof(raster));
	rig_draw(rig, raster, sizeof(raster));
	EXPECT_TRUE(glass_shows(rig_look(rig), raster));
	EXPECT_EQ(2 * 8, traffic()->transfers - before);
}

FIXTURE(host) {};
FIXTURE_VARIANT(host) { const char *panel, *driver, *device; };
FIXTURE_SETUP(host) { rig_start(rig, variant->panel); }

FIXTURE_TEARDOWN(host)
{
	EXPECT_EQ(0, shell("echo %s > /sys/bus/platform/drivers/%s/bind", variant->device,
			   variant->driver));
}

FIXTURE_VARIANT_ADD(host, adapter) { "16x2-short-i2c-4", "lcdsim-i2c", "sim-backpack:i2c-secret" };
FIXTURE_VARIANT_ADD(host, controller) { "g12864e-spi0", "lcdsim-spi", "sim:spi" };

static const char *host_device;

static void remove_host_in_mid_update(void)
{
	get_into_an_update();
	if (write_file(format("/sys/bus/platform/devices/%s/driver/unbind", host_device),
		       host_device))
		fail("%s does not go", host_device);
}

TEST_F(host, is_removed_under_a_busy_panel)
{
	host_device = variant->device;
	EXPECT_TRUE(vanishes_cleanly(remove_host_in_mid_update));
	EXPECT_TRUE(limits_kept(vm_peek(rig)));
}

TEST_HARNESS_MAIN
