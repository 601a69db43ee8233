// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl doctor: where the backpack is. */
#include <unistd.h>

#include "checks.h"
#include "target/i2c.h"

/* For a panel of the driver that has failed with @error. Returns whether it is on a backpack. */
bool explain_silent_backpack(const char *attributes, int error)
{
	g_autofree char *transport = read_text_of(attributes, "transport");
	g_autofree char *path = g_build_filename(attributes, "device", NULL);
	g_autofree char *client = g_file_read_link(path, NULL);
	g_autofree char *remedy = NULL;
	unsigned int bus, address;
	struct i2c_fault fault;
	int fd;

	if (g_strcmp0(transport, "i2c") || !client ||
	    sscanf(strrchr(client, '/'), "/%u-%x", &bus, &address) != 2)
		return false;

	fd = i2c_open_bus(bus, &fault);
	if (fd < 0) {
		remedy = g_strdup_printf("%s\n  %s, so doctor cannot look for it.\n  %s",
					 "Check its power and its wires, and try addr=0x27, 0x3f and 0x20.",
					 fault.cause, fault.remedy);
	} else {
		remedy = i2c_suggest_address(fd, address, "addr=");
		close(fd);
	}
	problem(remedy, "The panel at 0x%02x on I2C bus %u does not answer: %s.", address, bus,
		strerror(error));
	return true;
}

void check_backpack(const struct settings *settings)
{
	struct i2c_fault fault;
	int fd = i2c_open_backpack(settings->i2c_bus, settings->i2c_address, &fault);

	printf("lcdctl drives a %s by itself, through i2c-dev.\n", settings->name);
	if (fd < 0) {
		problem(fault.remedy, "%s.", fault.cause);
		return;
	}
	puts("Note: a backpack cannot tell its pinout. If the panel stays blank, or its light is\n"
	     "  wrong, try --set mjkdz, electrofun or adafruit.");
	close(fd);
}
