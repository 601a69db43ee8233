# SPDX-License-Identifier: GPL-2.0-only
#
# The targets that people type install their packages, then run make again in
# parallel. Each suite leaves its TAP output in build/results.

KERNEL	?= 6.12
PANEL	?= c162
TEXT	?= Hello, world
FUZZ_SECONDS ?= 600
override TEXT := $(value TEXT)
export KERNEL PANEL TEXT

# These use only selftests/rig.h, so they run on the host as well as in the VM.
PORTABLE_TESTS	:= escapes graphic repair roms sizes unicode writing
DRIVER_TESTS	:= built-in device display fairness floods knobs marquee plate posted power probe \
		   read-back stress transports
HOST_TESTS	:= $(PORTABLE_TESTS) content curses file-rules font pauses streams terminfo vt100 \
		   sim-hd44780 sim-i2c sim-st7565r
VM_TESTS	:= $(PORTABLE_TESTS) $(DRIVER_TESTS)
# Mainline's driver is built from the 6.12 source, for that kernel alone.
PEER_TESTS	:= mainline
# These need what only the debug kernel has.
DEBUG_TESTS	:= debug-kernel
# The sample that the 32-bit kernel gets, unless TESTS= asks for others
ARMHF_TESTS	:= device graphic knobs read-back sizes

LCDCTL_SUITES	:= $(addprefix lcdctl-,image shape sim text)
HOST_SUITES	:= $(addprefix host-,$(HOST_TESTS)) $(LCDCTL_SUITES)
SUITES		:= vm-debug vm-debug-core vm-6.12 vm-newest vm-6.1 vm-armhf install ports \
		   lcdctl-vm lcdctl-i2c lcdctl-sandbox doctor udev header pi fuzz shutdown \
		   lcdctl-release \
		   bindings overlays lcdctl-overlay manual manual-pages now-playing programs outside \
		   $(HOST_SUITES)

BENCH		:= $(addprefix build/arm64/,bench empty lcdctl2)

results	= $(patsubst %,build/results/%.tap,$(1))
again	= $(Q)$(MAKE) $(if $(V),,-s) -j$(shell nproc) $(1)
suite	= $(Q)tests/rig/report.sh run $@
fuzz	= build/fuzz/terminal -max_total_time=$(1) -max_len=1024 -timeout=10 -verbosity=0 \
	  -print_final_stats=1 -dict=tests/fuzz/terminal.dict -artifact_prefix=build/fuzz/ \
	  build/fuzz/corpus
# Only recipes may use this: it may start a download.
LINUX	= $(eval LINUX := $(shell tests/rig/source.sh))$(LINUX)

.PHONY: check test lint fuzz bench demo shell FORCE

check: ## run the host tests
	$(Q)tests/rig/packages.sh host
	$(call again,$(call results,$(HOST_SUITES)))
	$(Q)tests/rig/report.sh total $(call results,$(HOST_SUITES))

test: ## run every test, on the host and in QEMU; SUITES= picks some
	$(Q)tests/rig/packages.sh host vm lint fuzz ports manual
	$(call again,$(call results,$(SUITES)))
	$(Q)tests/rig/report.sh total $(call results,$(SUITES))

lint: ## check style and types
	$(Q)tests/rig/packages.sh host vm lint
	$(call again,$(GENERATED))
	$(Q)$(CC) $(LCDCTL_FLAGS) -Werror -O2 -fsyntax-only $(sort $(LCDCTL) $(PICTURE)) \
		$$(pkg-config --cflags $(LIBRARIES) $(PIXBUF))
	$(Q)tests/rig/lint.sh

fuzz: ## run the terminal under libFuzzer for FUZZ_SECONDS
	$(Q)tests/rig/packages.sh fuzz
	$(call again,build/fuzz/terminal)
	$(Q)$(call fuzz,$(FUZZ_SECONDS))

bench: ## measure speed and memory in QEMU, beside mainline's drivers; PARTS= picks some
	$(Q)tests/rig/packages.sh vm
	$(call again,peers $(BENCH))
	$(Q)tests/rig/boot.sh $(BENCH:%=-a %) 6.12 'bench $(PARTS)'

demo: ## show TEXT on a simulated PANEL, through the real driver in QEMU
shell: ## give a prompt in that VM
demo shell:
	$(Q)tests/rig/packages.sh vm $(filter newest debug,$(KERNEL))
	$(call again,modules-$(KERNEL) build/arm64/glass)
	$(Q)tests/rig/demo.sh $@

# Programs

TEST_CFLAGS	= -std=gnu11 -Wall -D_GNU_SOURCE -g -MMD -MP $(INCLUDES)
HOST_CFLAGS	:= -O1 -fsanitize=address,undefined -fno-sanitize-recover=all
CROSS_CC	:= aarch64-linux-gnu-gcc
ARMHF_CC	:= arm-linux-gnueabihf-gcc
RIG		:= $(CORE) $(SIM) tests/selftests/reading.c
HOST_RIG	:= $(patsubst %.c,build/host/%.o,$(RIG) tests/selftests/rig.c tests/host/host.c \
			tools/lcdctl/target/port-sim.c)
VM_RIG		:= $(patsubst %.c,build/arm64/%.o,$(RIG) tests/selftests/rig.c tests/selftests/vm.c)

harness = $(if $(shell grep -l TEST_HARNESS_MAIN $<),-isystem $(LINUX)/tools/testing/selftests \
	-idirafter $(LINUX)/include/uapi -D__user=)

build/host/%.o: %.c | $(GENERATED)
	$(call say,CC,$@)
	$(Q)$(CC) $(TEST_CFLAGS) $(harness) $(HOST_CFLAGS) -DON_HOST -c $< -o $@

build/arm64/%.o: %.c | $(GENERATED)
	$(call say,CC,$@)
	$(Q)$(CROSS_CC) $(TEST_CFLAGS) $(harness) -O2 -c $< -o $@

build/armhf/%.o: %.c | $(GENERATED)
	$(call say,CC,$@)
	$(Q)$(ARMHF_CC) $(TEST_CFLAGS) $(harness) -O2 -c $< -o $@

define link_rules
build/host/%: build/host/$(1)/%.o $(HOST_RIG)
	$(Q)$(CC) $(HOST_CFLAGS) $$^ $$(LDLIBS) -o $$@
build/arm64/%: build/arm64/$(1)/%.o $(VM_RIG)
	$(Q)$(CROSS_CC) -static -s $$^ -o $$@
build/armhf/%: build/armhf/$(1)/%.o $(VM_RIG:build/arm64/%=build/armhf/%)
	$(Q)$(ARMHF_CC) -static -s $$^ -o $$@
endef
$(foreach dir,selftests host rig bench,$(eval $(call link_rules,tests/$(dir))))

build/arm64/bench: $(addprefix build/arm64/tests/bench/,i2c.o measure.o)
build/host/curses build/host/terminfo: LDLIBS := -lncursesw -ltinfo
build/host/file-rules build/host/vt100: LDLIBS := -lvterm

build/terminfo/g/gpiolcd: tools/packaging/gpiolcd.terminfo
	$(call say,TIC,$@)
	$(Q)tic -o build/terminfo $<

# cross_link LIBRARIES: all the sources at once, on Debian's libraries under $$sysroot
cross_link = $(Q)sysroot=$$(tests/rig/userland.sh libraries) && \
	$(CROSS_CC) $(LCDCTL_FLAGS) -Werror -O2 -s $(filter %.c,$^) -o $@ \
		$(addprefix -isystem $$sysroot/,$(or $(GPIOD),usr)/include usr/include/glib-2.0 \
			usr/include/gdk-pixbuf-2.0 usr/$(CROSS_LIB)/glib-2.0/include) \
		-Wl,--allow-shlib-undefined $(1:%=$$sysroot/$(or $(GPIOD),usr)/$(CROSS_LIB)/lib%.so) \
		-Wl,--as-needed $$sysroot/usr/$(CROSS_LIB)/libglib-2.0.so 2>$@.log || { cat $@.log; exit 1; }
CROSS_LIB	:= lib/aarch64-linux-gnu
TOOL_HEADERS	:= $(wildcard tools/*/*.h tools/*/*/*.h kernel/core/*.h kernel/core/*/*.h)

# lcdctl for the VM, on each libgpiod
build/arm64/lcdctl1: private GPIOD := gpiod1/usr
build/arm64/lcdctl%: $(LCDCTL) $(TOOL_HEADERS) $(GENERATED)
	$(call say,CC,$@)
	$(call cross_link,gpiod)

build/arm64/empty: tests/bench/empty.c
	$(call say,CC,$@)
	$(call cross_link,gpiod)

build/arm64/lcd-picture: $(PICTURE) $(TOOL_HEADERS)
	$(call say,CC,$@)
	$(call cross_link,gdk_pixbuf-2.0 gobject-2.0)

build/fuzz/terminal: tests/fuzz/terminal.c $(HOST_RIG:build/host/%.o=%.c) $(GENERATED) \
		     $(wildcard kernel/core/*.h kernel/core/*/*.h)
	$(call say,CLANG,$@)
	$(Q)mkdir -p $(@D)/corpus
	$(Q)clang $(filter-out -MMD -MP,$(TEST_CFLAGS)) $(HOST_CFLAGS) -fsanitize=fuzzer $(filter %.c,$^) -o $@

-include $(shell find build/host build/arm64 build/armhf -name '*.d' 2>/dev/null)

# The kselftests, laid out as the kernel's own "make install" would

runner = rm -rf $@ && mkdir -p $@/kselftest && \
	cp $(LINUX)/tools/testing/selftests/run_kselftest.sh $@ && \
	cp $(LINUX)/tools/testing/selftests/kselftest/runner.sh $@/kselftest
collection = mkdir -p $@/$(1) && cp $(2:%=$(<D)/%) tests/selftests/settings $@/$(1) && \
	printf '$(1):%s\n' $(2) >>$@/kselftest-list.txt

build/kselftest: $(addprefix build/arm64/,$(VM_TESTS) $(PEER_TESTS) $(DEBUG_TESTS)) \
		 tests/rig/hotplug.dtso tests/tests.mk
	$(Q)$(runner)
	$(Q)$(call collection,gpiolcd,$(VM_TESTS))
	$(Q)$(call collection,peers,$(PEER_TESTS))
	$(Q)$(call collection,debug,$(DEBUG_TESTS))
	$(Q)dtc -q -I dts -o $@/debug/hotplug.dtbo tests/rig/hotplug.dtso

build/armhf/kselftest: $(addprefix build/armhf/,$(VM_TESTS)) tests/tests.mk
	$(Q)$(runner)
	$(Q)$(call collection,gpiolcd,$(VM_TESTS))

modules-armhf: FORCE
	$(Q)tests/rig/modules.sh 6.12 armhf . W=1
	$(Q)tests/rig/modules.sh 6.12 armhf tests/lcdsim

modules-%: FORCE
	$(Q)tests/rig/modules.sh $* arm64 . W=1
	$(Q)tests/rig/modules.sh $* arm64 tests/lcdsim

peers: modules-6.12
	$(Q)tests/rig/modules.sh 6.12 arm64 peers

# Suites. TESTS= takes the kernel runner's options, as in TESTS='-t gpiolcd:probe'.

build/results/host-%.tap: build/host/% FORCE
	$(suite) $<

build/results/host-repair.tap: export FAULTS ?= 1000

$(call results,host-curses host-terminfo): build/terminfo/g/gpiolcd
$(call results,host-curses host-terminfo): export TERMINFO := $(CURDIR)/build/terminfo

build/results/fuzz.tap: build/fuzz/terminal FORCE
	$(suite) sh -c '$(call fuzz,15) && echo "ok the fuzzer finds nothing"'

# selftests KERNEL, THE RUNNER'S OPTIONS, ENVIRONMENT, ARCH
selftests = $(suite) tests/rig/boot.sh -a $(filter %/kselftest,$^) -a tests/rig/selftests.sh \
	-a "$$(tests/rig/userland.sh libraries $(4))/usr/bin/modetest" $(1) \
	'$(3) selftests.sh $(or $(TESTS),$(2))'

build/results/vm-%.tap: modules-% build/kselftest
	$(call selftests,$*,-c gpiolcd)

# Each wiring gets a thousand faults on the host, fifty here, and fewer on the other kernels.
# The floods are all the core's work, so they too have their full size only once.
build/results/vm-6.12.tap: peers build/kselftest
	$(call selftests,6.12,-c gpiolcd -c peers,FAULTS=50 FLOOD_KIB=1024)

build/results/vm-armhf.tap: modules-armhf build/armhf/kselftest
	$(call selftests,-3 6.12,$(ARMHF_TESTS:%=-t gpiolcd:%),,armhf)

# The debug kernel is slow, so two VMs share its tests, and its calls are too slow to bunch up.
build/results/vm-debug.tap: modules-debug build/kselftest
	$(call selftests,debug,-c debug $(patsubst %,-t gpiolcd:%,$(filter-out posted,$(DRIVER_TESTS))))
build/results/vm-debug-core.tap: modules-debug build/kselftest
	$(call selftests,debug,$(PORTABLE_TESTS:%=-t gpiolcd:%))

build/results/lcdctl-vm.tap: peers $(addprefix build/arm64/,glass lcdctl1 lcdctl2 lcd-picture)
	$(suite) tests/rig/boot.sh $(addprefix -a ,$(filter build/%,$^) tests/rig/tap.sh \
		tests/lcdctl/vm.sh tests/data) 6.12 vm.sh

$(call results,$(LCDCTL_SUITES) lcdctl-sandbox lcdctl-release lcdctl-overlay install manual \
	manual-pages now-playing): build/lcdctl
build/results/header.tap: peers $(addprefix modules-,6.1 newest debug) build/arm64/glass $(OVERLAYS)
$(call results,manual lcdctl-i2c): peers build/arm64/glass build/arm64/lcdctl2
build/results/manual.tap: build/arm64/lcd-picture
build/results/doctor.tap: peers build/arm64/glass build/arm64/lcdctl2 $(OVERLAYS)
build/results/udev.tap: peers build/lcdctl $(addprefix build/arm64/,glass gauges lcdctl2)
$(call results,programs outside): peers build/lcdctl build/arm64/glass
build/results/shutdown.tap: peers modules-debug build/arm64/glass
build/results/pi.tap: peers build/host/replay build/arm64/lcdctl2
$(call results,pi bindings overlays lcdctl-overlay install manual-pages): $(OVERLAYS)

vpath %.sh $(addprefix tests/,documentation dts kernel lcdctl packaging)
build/results/lcdctl-%.tap: tests/lcdctl/%.sh FORCE
	$(suite) $<
build/results/%.tap: %.sh FORCE
	$(suite) $<
