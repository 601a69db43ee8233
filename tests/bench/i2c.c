// SPDX-License-Identifier: GPL-2.0-only
/* The panels on an I2C bus, beside what that bus allows. */
#include "bench.h"

/* Each byte is two strobes of two port bytes, and then the chip's 62 us must pass. */
static double expander_limit_ms(int bytes, int khz)
{
	double byte_ms = 9.0 / khz;

	return bytes * (4 + (int)(0.062 / byte_ms)) * byte_ms;
}

static void backpack_at(int khz, const char *option, double goal)
{
	double limit_ms = expander_limit_ms(82, khz);
	char name[64];
	struct cost theirs, ours;

	sprintf(name, "20x4-mainline-backpack%s-4", option);
	theirs = measure_text(name, redraw);
	sprintf(name, "20x4%s-i2c-4", option);
	ours = measure_text(name, redraw);

	printf("Full redraw of a 20x4 behind a PCF8574 at %d kHz\n", khz);
	figure("mainline hd44780 on gpio-pcf857x", theirs.wire_ms, "ms");
	figure("gpiolcd, on the wire", ours.wire_ms, "ms");
	judge("speed-up", theirs.wire_ms / ours.wire_ms, "times", '>', goal);
	figure("the bus's own limit", limit_ms, "ms");
	figure("against that", ours.wire_ms / limit_ms, "times");
	figure("gpiolcd, CPU", ours.cpu_ms, "ms");
	figure("longest message", rig->backend->state.traffic.longest_ns / 1e6, "ms");
}

void backpacks(void)
{
	/* The expander must be there for its driver to bind. */
	connect_peer("20x4-mainline-backpack-4");
	if (shell("modprobe gpio-pcf857x && cd /sys/bus/i2c && for device in devices/*-0027; %s",
		  "do echo ${device#*/} >drivers_probe; done"))
		fail("no gpio-pcf857x");
	backpack_at(100, "", 3.7);
	backpack_at(400, "-fast", 4);
}

static void judge_against_bus(double ours_ms, double limit_ms)
{
	figure("on the wire", ours_ms, "ms");
	figure("the bus's own limit", limit_ms, "ms");
	judge("against that", ours_ms / limit_ms, "times", '<', 1.1);
}

static void plate_at(int khz, const char *name)
{
	double ours = measure_text(name, redraw).wire_ms;

	printf("Full redraw of the RGB plate at %d kHz, while its keys are polled\n", khz);
	judge_against_bus(ours, expander_limit_ms(34, khz));
}

/*
 * The least time from the first of a redraw's 34 bytes to the last. Between two bytes goes the
 * shortest filler that outlasts the chip's execution: nothing, a control byte, or a new message.
 * Even with no filler, each row's text needs a control byte, and the second row a new message.
 */
static double control_byte_limit_ms(int khz, double execution_ms)
{
	const int byte = 9, new_message = 2 + 2 * byte;

	if (byte >= execution_ms * khz)
		return (33.0 * byte + 2 * byte + new_message) / khz;
	return 33.0 * (byte + (2 * byte >= execution_ms * khz ? byte : new_message)) / khz;
}

static void built_in_at(int khz, const char *chip, double execution_ms)
{
	char name[64];

	sprintf(name, "%s%s-i2c-8", chip, khz > 100 ? "-fast" : "");
	printf("Full redraw of a 16x2 %s at %d kHz\n", chip, khz);
	judge_against_bus(measure_text(name, redraw).wire_ms,
			  control_byte_limit_ms(khz, execution_ms));
}

void built_in(void)
{
	for (int khz = 100; khz <= 400; khz *= 4) {
		built_in_at(khz, "st7032", 0.029);
		built_in_at(khz, "aip31068", 0.062);
	}
}

static double idle_percent(void)
{
	double before = busy_ms();

	rig_sleep(rig, 10000);
	return (busy_ms() - before) / 100;
}

void rgb_plate(void)
{
	double polling;
	long before;

	plate_at(400, "16x2-plate-fast-i2c-4");
	plate_at(100, "16x2-plate-i2c-4");
	before = rig->backend->state.traffic.transfers;
	polling = idle_percent();
	if (vm_peek(rig), rig->backend->state.traffic.transfers - before < 200)
		fail("the keys are not polled");
	vm_unbind_all();
	judge("CPU for polling the keys", polling - idle_percent(), "%", '<', 0.2);
}
