// SPDX-License-Identifier: GPL-2.0-only
/*
 * The benchmark's measure for bit-banging: a loop that reads each edge back and times
 * each phase, and does nothing else. Binding it sends as many random bytes as a frame has.
 */
#include <linux/gpio/consumer.h>
#include <linux/random.h>

#include "module.h"

#define FRAME_BYTES	1048

/* The ST7565R's, in nanoseconds */
#define HALF_PERIOD	50
#define REST		220
#define PULSE		220
#define HOLD		20

static void wait(u64 since, unsigned int ns)
{
	while (ktime_get_ns() - since < ns)
		;
}

/* Returns when the edge had arrived. A clock may tick seldom, so that is its next tick. */
static u64 phase(struct gpio_desc *edge, unsigned int ns)
{
	u64 before, arrived;

	gpiod_get_raw_value(edge);
	before = ktime_get_ns();
	do {
		arrived = ktime_get_ns();
	} while (arrived == before);
	wait(arrived, ns);
	return arrived;
}

static void send_serial(struct gpio_desc *sck, struct gpio_desc *mosi, const u8 *bytes)
{
	bool level = false;

	for (int i = 0; i < FRAME_BYTES * BITS_PER_BYTE; i++) {
		bool changes = level != !!(bytes[i / 8] & 0x80 >> i % 8);

		level ^= changes;
		gpiod_set_value(sck, 0);
		if (changes)
			gpiod_set_value(mosi, level);
		phase(changes ? mosi : sck, HALF_PERIOD);
		gpiod_set_value(sck, 1);
		phase(sck, HALF_PERIOD);
	}
}

static void send_parallel(struct gpio_desc *strobe, struct gpio_desc **data, const u8 *bytes)
{
	u64 ended = 0;
	u8 last = 0;

	for (int i = 0; i < FRAME_BYTES; last = bytes[i++]) {
		struct gpio_desc *changed[BITS_PER_BYTE];
		unsigned long values = 0;
		int count = 0;

		for (int bit = 0; bit < BITS_PER_BYTE; bit++) {
			if (!((bytes[i] ^ last) & BIT(bit)))
				continue;
			values |= (bytes[i] >> bit & 1) << count;
			changed[count++] = data[bit];
		}
		gpiod_set_array_value(count, changed, NULL, &values);
		wait(ended, REST);
		gpiod_set_value(strobe, 1);
		phase(strobe, PULSE);
		gpiod_set_value(strobe, 0);
		ended = phase(strobe, HOLD);
	}
}

static int bare_loop_probe(struct platform_device *pdev)
{
	static u8 bytes[FRAME_BYTES];
	struct device *dev = &pdev->dev;
	struct gpio_desc *strobe = devm_gpiod_get(dev, "strobe", GPIOD_OUT_LOW);
	struct gpio_descs *data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);

	if (IS_ERR(strobe) || IS_ERR(data) || IS_ERR(devm_gpiod_get(dev, "cs", GPIOD_OUT_HIGH)))
		return -EINVAL;
	get_random_bytes(bytes, sizeof(bytes));
	if (data->ndescs == 1)
		send_serial(strobe, data->desc[0], bytes);
	else
		send_parallel(strobe, data->desc, bytes);
	return 0;
}

/* It matches only by driver_override. */
struct platform_driver lcdsim_bare_loop_driver = {
	.probe = bare_loop_probe,
	.driver.name = "bare-loop",
};
