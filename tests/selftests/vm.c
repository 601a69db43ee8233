// SPDX-License-Identifier: GPL-2.0-only
/* The rig in the VM: the real driver, on the lines of the lcdsim module. */
#include <errno.h>
#include <glob.h>
#include <stdarg.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "vm.h"

/* The result is valid for eight calls. */
const char *format(const char *pattern, ...)
{
	static char texts[8][512];
	static unsigned int turn;
	char *text = texts[turn++ % 8];
	va_list arguments;

	va_start(arguments, pattern);
	vsnprintf(text, sizeof(texts[0]), pattern, arguments);
	va_end(arguments);
	return text;
}

/* Run a shell command, and return its exit status. */
int shell(const char *pattern, ...)
{
	char command[1024];
	va_list arguments;
	int status;

	va_start(arguments, pattern);
	vsnprintf(command, sizeof(command), pattern, arguments);
	va_end(arguments);
	status = system(command);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

/* Return 0 or a negative errno. */
int write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_TRUNC), ret;

	if (fd < 0)
		return -errno;
	ret = write(fd, text, strlen(text)) < 0 ? -errno : 0;
	close(fd);
	return ret;
}

static int open_or_fail(const char *path, int flags)
{
	int fd = open(path, flags | O_CLOEXEC);

	if (fd < 0)
		fail("%s: %m", path);
	return fd;
}

/* The result is valid until the next call. */
const char *read_file(const char *path)
{
	static char text[1 << 17];
	int fd = open_or_fail(path, O_RDONLY);
	ssize_t count, length = 0;

	while ((count = read(fd, text + length, sizeof(text) - 1 - length)) > 0)
		length += count;
	if (count < 0)
		fail("%s: %m", path);
	close(fd);
	text[length] = '\0';
	return text;
}

__s64 rig_now(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static const char *driver_of(const char *name)
{
	return has_option(name, "mainline") ? "hd44780" : "gpiolcd";
}

static const char *bus_of(const char *name)
{
	return has_option(name, "i2c") ? "i2c" : has_option(name, "spi0") ? "spi" : "platform";
}

/* The directory of the I2C adapter that has no node, and so gets devices only through new_device */
const char *vm_bare_adapter(void)
{
	glob_t found;

	if (glob("/sys/bus/platform/devices/*:i2c-bare/i2c-*", 0, NULL, &found))
		fail("the bare adapter is missing");
	return found.gl_pathv[0];
}

/* The name that a node's device has on its bus, as in 0-0027 */
const char *vm_device(const char *name)
{
	static char device[64];
	glob_t found;

	if (!strcmp(bus_of(name), "platform"))
		return name;
	if (has_option(name, "byname")) {
		sprintf(device, "%s-003e", strrchr(vm_bare_adapter(), '-') + 1);
		return device;
	}
	glob(format("/sys/bus/%s/devices/*/of_node/name", bus_of(name)), 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		if (strcmp(read_file(found.gl_pathv[i]), name))
			continue;
		*strstr(found.gl_pathv[i], "/of_node") = '\0';
		strcpy(device, strrchr(found.gl_pathv[i], '/') + 1);
		globfree(&found);
		return device;
	}
	fail("no device for %s", name);
}

const char *vm_device_path(const char *name)
{
	return format("/sys/bus/%s/devices/%s", bus_of(name), vm_device(name));
}

static int open_simulator(const struct rig *rig)
{
	const char *node = "sim";

	if (has_option(rig->name, "backpack") || has_option(rig->name, "i2c"))
		node = "sim-backpack";
	else if (has_option(rig->name, "second") || has_option(rig->name, "mainline"))
		node = "sim-second";
	else if (has_option(rig->name, "sleeping"))
		node = "sim-sleeping";
	return open_or_fail(format("/sys/kernel/debug/lcdsim/%s", node), O_RDWR);
}

static int tell_driver(const char *what, const char *name)
{
	const char *device = vm_device(name);

	return write_file(format("/sys/bus/%s/drivers/%s/%s", bus_of(name), driver_of(name), what),
			  device);
}

int vm_bind(const char *name)
{
	return tell_driver("bind", name);
}

int vm_unbind(const char *name)
{
	return tell_driver("unbind", name);
}

/* A test that failed may have left its panels bound. */
void vm_unbind_all(void)
{
	glob_t found;

	glob("/sys/bus/{platform,i2c,spi}/drivers/{gpiolcd,hd44780}/*[-.]*", GLOB_BRACE, NULL,
	     &found);
	for (size_t i = 0; i < found.gl_pathc; i++)
		write_file(format("%s/driver/unbind", found.gl_pathv[i]),
			   strrchr(found.gl_pathv[i], '/') + 1);
	globfree(&found);
}

/* @offset is within struct lcdsim_state. */
void vm_poke(struct rig *rig, size_t offset, const void *value, size_t size)
{
	int fd = open_simulator(rig);

	if (pwrite(fd, value, size, offset) != (ssize_t)size)
		fail("writing to the simulator: %m");
	close(fd);
}

/* @member is within rig->sim, and has its new value. */
void rig_poke(struct rig *rig, const void *member, size_t size)
{
	vm_poke(rig, (const char *)member - (const char *)&rig->sim, member, size);
}

/* Look without waiting for the driver. */
const struct sim *vm_peek(struct rig *rig)
{
	struct lcdsim_state *state = &rig->backend->state;
	int fd = open_simulator(rig);

	if (read(fd, state, sizeof(*state)) != sizeof(*state))
		fail("reading the simulator: %m");
	close(fd);
	rig->sim = state->now.sim;
	return &rig->sim;
}

#define NC		LCDSIM_UNWIRED
#define FIVE_KEYS	LCDSIM_KEY, LCDSIM_KEY, LCDSIM_KEY, LCDSIM_KEY, LCDSIM_KEY
#define PLATE_BUS	7, 6, 5, 4, SIM_E, SIM_RW, SIM_RS

/* The backpack that a panel's name asks for, as it is when it has just got power */
static void power_backpack(struct lcdsim_state *state, const char *name)
{
	static const struct {
		const char *option;
		struct lcdsim_backpack backpack;
	} boards[] = {
		{ "mjkdz", { 0x27, LCDSIM_PCF8574, {
			4, 5, 6, 7, SIM_E, SIM_RW, SIM_RS, SIM_RED } } },
		{ "electrofun", { 0x27, LCDSIM_PCF8574, {
			4, 5, 6, 7, SIM_RS, SIM_RW, SIM_E, SIM_RED } } },
		{ "adafruit", { 0x20, LCDSIM_MCP23008, {
			NC, SIM_RS, SIM_E, 4, 5, 6, 7, SIM_RED } } },
		{ "plate", { 0x20, LCDSIM_MCP23017, {
			FIVE_KEYS, NC, SIM_RED, SIM_GREEN, SIM_BLUE, PLATE_BUS } } },
		{ "sainsmart", { 0x20, LCDSIM_MCP23017, {
			FIVE_KEYS, SIM_RED, NC, NC, NC, PLATE_BUS } } },
		{ "ep0045", { 0x20, LCDSIM_MCP23017, {
			SIM_RS, SIM_RW, SIM_E, 4, 5, 6, 7, SIM_RED,
			NC, NC, NC, NC, NC, NC, NC, NC } } },
	};
	struct lcdsim_backpack *backpack = &state->backpack;
	struct sim *sim = &state->now.sim;

	for (size_t i = 0; i < sizeof(boards) / sizeof(boards[0]); i++)
		if (has_option(name, boards[i].option))
			*backpack = boards[i].backpack;
	if (has_option(name, "i2c") && !has_option(name, "absent"))
		backpack->address = strtol(strchr(vm_device(name), '-') + 1, NULL, 16);
	if (has_option(name, "adafruit") && has_option(name, "readback"))
		backpack->wires[0] = SIM_RW;

	if (sim_has_i2c(sim)) {
		if (!has_option(name, "i2c"))
			backpack->address = 0x3e;
	} else if (backpack->chip != LCDSIM_PCF8574) {
		/* Every pin is an input. */
		backpack->registers[0][0] = 0xff;
		backpack->registers[1][0] = 0xff;
	} else if (has_option(name, "i2c")) {
		/* Every pin is high, which to the panel is the middle of a read. */
		backpack->registers[0][10] = 0xff;
		sim->levels |= SIM_PIN(SIM_RS) | SIM_PIN(SIM_RW) | SIM_PIN(SIM_E) |
			       SIM_PIN(SIM_RED);
		sim->hd44780[0].driving = true;
	}
}

/* The LED chip that a panel's name asks for, as it is when it has just got power */
struct lcdsim_light fresh_light(const char *name)
{
	static const struct {
		const char *option;
		struct lcdsim_light light;
	} lights[] = {
		{ "grovergb", { 0x62, LCDSIM_PCA9633, { 0x11, 0x05 } } },
		{ "wavesharergb", { 0x60, LCDSIM_PCA9633, { 0x11, 0x05 } } },
		{ "grovergb5", { 0x30, LCDSIM_SGM31323 } },
		{ "waveshare", { 0x6b, LCDSIM_SN3193, { 0x01 } } },
		{ "dfrobot10", { 0x60, LCDSIM_PCA9633, { 0x11, 0x05 } } },
		{ "dfrobot11", { 0x6b, LCDSIM_SN3193, { 0x01 } } },
		{ "dfrobotrgb", { 0x60, LCDSIM_PCA9633, { 0x11, 0x05 } } },
		{ "dfrobotrgb2", { 0x2d, LCDSIM_DFR0464 } },
	};

	for (size_t i = 0; i < sizeof(lights) / sizeof(lights[0]); i++)
		if (has_option(name, lights[i].option))
			return lights[i].light;
	return (struct lcdsim_light) {};
}

/* Put a panel on the lines, with no driver. */
void vm_connect(struct rig *rig, const char *name, const struct sim *sim)
{
	rig->name = name;
	rig->backend = calloc(1, sizeof(*rig->backend));
	/* Keep the PWMs' state, since the kernel's PWM core would not set it again. */
	vm_peek(rig);
	rig->backend->state.now.sim = *sim;
	rig->backend->state.lines = (struct lcdsim_lines) {};
	rig->backend->state.backpack = (struct lcdsim_backpack)LCDSIM_USUAL_BACKPACK;
	power_backpack(&rig->backend->state, name);
	rig->backend->state.light = fresh_light(name);
	rig->backend->state.traffic = (struct lcdsim_traffic) {};
	rig->backend->state.passing_error = 0;
	rig->backend->state.loses_power = false;
	rig->backend->state.backpack_dead = false;
	rig->backend->state.bus_held_low = false;
	rig->backend->state.record_only = false;
	vm_poke(rig, 0, &rig->backend->state, sizeof(rig->backend->state));
}

void vm_set_lines(struct rig *rig, struct lcdsim_lines lines)
{
	vm_poke(rig, offsetof(struct lcdsim_state, lines), &lines, sizeof(lines));
}

/* Take over a panel that is bound. */
void vm_attach(struct rig *rig, const char *name)
{
	struct rig_backend *backend = rig->backend ?: calloc(1, sizeof(*backend));
	glob_t found;

	rig->name = name;
	rig->backend = backend;
	if (has_option(name, "mainline"))
		strcpy(backend->lcd, "lcd");
	else if (glob(format("%s/gpiolcd/lcd*", vm_device_path(name)), 0, NULL, &found))
		fail("%s has no class device", name);
	else
		strcpy(backend->lcd, strrchr(found.gl_pathv[0], '/') + 1);
	strcpy(backend->device, format("/dev/%s", backend->lcd));
}

static void connect_and_bind(struct rig *rig, const char *name, const struct sim *sim)
{
	int ret;

	vm_connect(rig, name, sim);
	ret = vm_bind(name);
	if (ret)
		fail("binding %s: %s", name, strerror(-ret));
	vm_attach(rig, name);
}

void rig_start_with(struct rig *rig, const char *name, const struct sim *sim)
{
	vm_unbind_all();
	connect_and_bind(rig, name, sim);
}

/* Start one more panel, which has had power for a while. */
void vm_add(struct rig *rig, const char *name)
{
	struct sim_model model = model_of(name);
	struct sim sim;

	sim_init(&sim, &model, 0);
	connect_and_bind(rig, name, &sim);
}

void rig_stop(struct rig *rig)
{
	vm_unbind(rig->name);
	vm_peek(rig);
}

int rig_open(struct rig *rig, int flags)
{
	return open_or_fail(rig->backend->device, O_WRONLY | flags);
}

void rig_write_bytes(struct rig *rig, int writer, const void *bytes, size_t count)
{
	if (count && write(writer, bytes, count) != (ssize_t)count)
		fail("writing to %s: %m", rig->name);
}

void rig_close(struct rig *rig, int writer)
{
	close(writer);
}

void rig_sleep(struct rig *rig, int ms)
{
	usleep(ms * 1000);
}

const char *rig_cat(struct rig *rig)
{
	return read_file(rig->backend->device);
}

/* Look once the glass has caught up. With mainline's driver, it has when write() returns. */
const struct sim *rig_look(struct rig *rig)
{
	if (!has_option(rig->name, "mainline") && !has_option(rig->name, "solomon")) {
		int fd = open_or_fail(rig->backend->device, O_RDONLY);

		if (fsync(fd))
			fail("fsync of %s: %m", rig->name);
		close(fd);
	}
	return vm_peek(rig);
}

const char *vm_attribute(struct rig *rig, const char *attribute)
{
	return format("/sys/class/gpiolcd/%s/%s", rig->backend->lcd, attribute);
}

int vm_set(struct rig *rig, const char *attribute, const char *value)
{
	return write_file(vm_attribute(rig, attribute), value);
}

void rig_set(struct rig *rig, const char *attribute, const char *value)
{
	if (vm_set(rig, attribute, value))
		fail("%s refuses %s", attribute, value);
}

void rig_draw(struct rig *rig, const __u8 *raster, size_t size)
{
	int fd = open_or_fail(vm_attribute(rig, "pixels"), O_WRONLY);

	rig_write_bytes(rig, fd, raster, size);
	close(fd);
}

/* Returns 0, or a negative errno. */
int write_all(int fd, const void *bytes, size_t size)
{
	for (ssize_t count; size; size -= count, bytes += count) {
		count = write(fd, bytes, size);
		if (count < 0)
			return -errno;
	}
	return 0;
}

int rig_load_font(struct rig *rig, const void *bytes, size_t size)
{
	int fd = open_or_fail(vm_attribute(rig, "font_file"), O_WRONLY);
	int ret = write_all(fd, bytes, size);

	close(fd);
	return ret;
}

const char *vm_get(struct rig *rig, const char *attribute)
{
	return read_file(vm_attribute(rig, attribute));
}

/* One of the panel's counters in debugfs */
long vm_counter(struct rig *rig, const char *name)
{
	const char *line = strstr(read_file("/sys/kernel/debug/gpiolcd"), rig->backend->lcd);

	return atol(strstr(line, format(" %s=", name)) + strlen(name) + 2);
}

/* Suspend every device, and resume at once. */
void vm_suspend(void)
{
	if (write_file("/sys/power/pm_test", "devices") || write_file("/sys/power/state", "freeze"))
		fail("the system does not suspend");
}

/* How many of the driver's work items and timers run in the next @ms */
int vm_count_work(int ms)
{
	static const char *const events[] = {
		"workqueue/workqueue_execute_start", "timer/hrtimer_expire_entry",
	};
	char line[512];
	int count = 0;
	FILE *trace;

	write_file(TRACING "/trace", "\n");
	for (int on = 1; on >= 0; usleep(on-- * ms * 1000))
		for (size_t i = 0; i < sizeof(events) / sizeof(events[0]); i++)
			if (write_file(format(TRACING "/events/%s/enable", events[i]),
				       on ? "1" : "0"))
				fail("no tracepoint %s", events[i]);

	trace = fopen(TRACING "/trace", "r");
	while (fgets(line, sizeof(line), trace))
		count += !!strstr(line, "[gpiolcd]");
	fclose(trace);
	return count;
}

/* The kernel's log, from now on. */
int vm_log_open(void)
{
	int log = open_or_fail("/dev/kmsg", O_RDONLY | O_NONBLOCK);

	lseek(log, 0, SEEK_END);
	return log;
}

/* The new messages that contain some text, a line each. */
const char *vm_log_read(int log, const char *containing)
{
	static char text[4096];
	char record[2048];
	size_t length = 0;

	text[0] = '\0';
	while (read(log, record, sizeof(record)) > 0 && length < sizeof(text)) {
		const char *message = strchr(record, ';') + 1;

		*strchr(message, '\n') = '\0';
		if (strstr(message, containing))
			length += snprintf(text + length, sizeof(text) - length, "%s\n", message);
	}
	return text;
}
