# SPDX-License-Identifier: GPL-2.0-only
#
# What the tests run: programs for the host and for the VM, and the modules.

# These use only selftests/rig.h, so they run on the host as well as in the VM.
PORTABLE_TESTS	:= escapes fonts graphic repair roms sizes unicode writing
DRIVER_TESTS	:= adapters built-in device display fairness floods font-file knobs marquee plate \
		   posted power probe read-back stress transports
HOST_TESTS	:= $(PORTABLE_TESTS) content curses file-rules font pauses streams terminfo vt100 \
		   sim-hd44780 sim-i2c sim-oled sim-st7565r sim-st7920
VM_TESTS	:= $(PORTABLE_TESTS) $(DRIVER_TESTS)
# Mainline's driver is built from the 6.12 source, for that kernel alone.
PEER_TESTS	:= mainline
# These need what only the debug kernel has.
DEBUG_TESTS	:= debug-kernel

# Use these variables only in recipes, because expanding one may start a download.
LINUX	= $(eval LINUX := $(shell tests/rig/source.sh))$(LINUX)
SYSROOT	= $(eval SYSROOT := $(shell tests/rig/userland.sh libraries))$(SYSROOT)

TEST_CFLAGS	= -std=gnu11 -Wall -D_GNU_SOURCE -MMD -MP $(INCLUDES)
HOST_CFLAGS	:= -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all
CROSS_CC	:= aarch64-linux-gnu-gcc
ARMHF_CC	:= arm-linux-gnueabihf-gcc
RIG		:= $(CORE) $(SIM) tests/selftests/reading.c
HOST_RIG	:= $(patsubst %.c,build/host/%.o,$(RIG) tests/selftests/rig.c tests/host/host.c \
			tools/lcdctl/target/port-sim.c)
VM_RIG		:= $(patsubst %.c,build/arm64/%.o,$(RIG) tests/selftests/rig.c tests/selftests/vm.c)

# The harness's macros take long to optimise, and the tests spend their time in the rig anyway.
harness = $(if $(shell grep -l TEST_HARNESS_MAIN $<),-O0 -isystem $(LINUX)/tools/testing/selftests \
	-idirafter $(LINUX)/include/uapi -D__user=)

build/host/%.o: %.c | $(GENERATED)
	$(call say,CC,$@)
	$(Q)$(CC) $(TEST_CFLAGS) $(HOST_CFLAGS) $(harness) -DON_HOST -c $< -o $@

build/arm64/%.o: %.c | $(GENERATED)
	$(call say,CC,$@)
	$(Q)$(CROSS_CC) $(TEST_CFLAGS) -O2 $(harness) -c $< -o $@

build/armhf/%.o: %.c | $(GENERATED)
	$(call say,CC,$@)
	$(Q)$(ARMHF_CC) $(TEST_CFLAGS) -O2 $(harness) -c $< -o $@

define link_rules
build/host/%: build/host/$(1)/%.o $(HOST_RIG)
	$(Q)$(CC) $(HOST_CFLAGS) $$^ $$(LDLIBS) -o $$@
build/arm64/%: build/arm64/$(1)/%.o $(VM_RIG)
	$(Q)$(CROSS_CC) -static -s $$^ -o $$@
build/armhf/%: build/armhf/$(1)/%.o $(VM_RIG:build/arm64/%=build/armhf/%)
	$(Q)$(ARMHF_CC) -static -s $$^ -o $$@
endef
$(foreach dir,selftests host rig bench,$(eval $(call link_rules,tests/$(dir))))

build/arm64/bench: $(addprefix build/arm64/tests/bench/,dots.o i2c.o measure.o)
build/host/curses build/host/terminfo: LDLIBS := -lncursesw -ltinfo
build/host/file-rules build/host/vt100: LDLIBS := -lvterm

build/terminfo/g/gpiolcd: tools/packaging/gpiolcd.terminfo
	$(call say,TIC,$@)
	$(Q)tic -o build/terminfo $<

# lcdctl for the VM, on Debian's libraries, and on each libgpiod

CROSS_LIB	:= lib/aarch64-linux-gnu
GPIOD		:= usr
cross_objects	= $(patsubst %.c,build/arm64/%.o,$(1))
GPIO_OBJECT	:= build/arm64/tools/lcdctl/target/gpio.o

cross_compile = $(Q)$(CROSS_CC) $(LCDCTL_FLAGS) -Werror -O2 -MMD -MP -c $< -o $@ \
	$(addprefix -isystem $(SYSROOT)/,$(GPIOD)/include usr/include/glib-2.0 \
		usr/include/gdk-pixbuf-2.0 usr/$(CROSS_LIB)/glib-2.0/include)
# cross_link LIBRARIES
cross_link = $(Q)$(CROSS_CC) -s $^ -o $@ -Wl,--allow-shlib-undefined \
	$(1:%=$(SYSROOT)/$(GPIOD)/$(CROSS_LIB)/lib%.so) $(SYSROOT)/usr/$(CROSS_LIB)/libglib-2.0.so \
	$(SYSROOT)/usr/$(CROSS_LIB)/libz.so 2>$@.log || { cat $@.log; exit 1; }

$(call cross_objects,$(filter tools/lcd%,$(sort $(LCDCTL) $(PICTURE))) tests/bench/empty.c): \
		build/arm64/%.o: %.c Makefile | $(GENERATED)
	$(call say,CC,$@)
	$(cross_compile)

build/arm64/lcdctl1 build/arm64/gpiod1.o: private GPIOD := gpiod1/usr
build/arm64/gpiod1.o: tools/lcdctl/target/gpio.c
	$(call say,CC,$@)
	$(cross_compile)

build/arm64/lcdctl1: build/arm64/gpiod1.o
build/arm64/lcdctl2: $(GPIO_OBJECT)
build/arm64/lcdctl1 build/arm64/lcdctl2: $(filter-out $(GPIO_OBJECT),$(call cross_objects,$(LCDCTL)))
	$(call cross_link,gpiod)

build/arm64/empty: build/arm64/tests/bench/empty.o
	$(call cross_link,gpiod)

build/arm64/lcd-picture: $(call cross_objects,$(PICTURE))
	$(call cross_link,gdk_pixbuf-2.0 gobject-2.0)

-include $(shell find build/host build/arm64 build/armhf build/fuzz -name '*.d' 2>/dev/null)

# The kselftests, laid out as the kernel's own "make install" would

runner = rm -rf $@ && mkdir -p $@/kselftest && \
	cp $(LINUX)/tools/testing/selftests/run_kselftest.sh $@ && \
	cp $(LINUX)/tools/testing/selftests/kselftest/runner.sh $@/kselftest
collection = mkdir -p $@/$(1) && cp $(2:%=$(<D)/%) tests/selftests/settings $@/$(1) && \
	printf '$(1):%s\n' $(2) >>$@/kselftest-list.txt

build/kselftest: $(addprefix build/arm64/,$(VM_TESTS) $(PEER_TESTS) $(DEBUG_TESTS)) \
		 tests/rig/hotplug.dtso tests/selftests/settings tests/programs.mk
	$(Q)$(runner)
	$(Q)$(call collection,gpiolcd,$(VM_TESTS))
	$(Q)$(call collection,peers,$(PEER_TESTS))
	$(Q)$(call collection,debug,$(DEBUG_TESTS))
	$(Q)dtc -q -I dts -o $@/debug/hotplug.dtbo tests/rig/hotplug.dtso

build/armhf/kselftest: $(addprefix build/armhf/,$(VM_TESTS)) tests/selftests/settings \
		       tests/programs.mk
	$(Q)$(runner)
	$(Q)$(call collection,gpiolcd,$(VM_TESTS))

# Modules

modules-armhf: FORCE
	$(Q)tests/rig/modules.sh 6.12 armhf . W=1
	$(Q)tests/rig/modules.sh 6.12 armhf tests/lcdsim

modules-%: FORCE
	$(Q)tests/rig/modules.sh $* arm64 . W=1
	$(Q)tests/rig/modules.sh $* arm64 tests/lcdsim

peers: modules-6.12
	$(Q)tests/rig/modules.sh 6.12 arm64 peers
