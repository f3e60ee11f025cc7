// The phases of a frame, and the events that all display objects get from them.
#pragma once

#include "builtins/player/event_loop.h"
#include "builtins/player/events/event_dispatcher.h"
#include "builtins/player/movie/playhead.h"

namespace avm2::builtins {

// For each listener that is added. A display object gets enterFrame and its kin wherever it is, on the stage or not.
void send_frames_to(EventDispatcher& listener, const vm::String& type);
void stop_sending_frames_to(const EventDispatcher& listener);

// Runs a task once, after the next exitFrame event. Its delay does not count.
void after_exit_frame(const Task& task);
// The same, but only once a whole frame is over: a goto does not bring it on.
void after_frame(const Task& task);
void cancel_frame_tasks(vm::Value subject);

// In milliseconds.
double frame_interval();
// Whether a later frame would run any code.
bool needs_frames();

// Moves the playheads on, then does begin_frame() and finish_frame().
void play_frame();
// enterFrame.
void begin_frame();
// frameConstructed, the frame scripts and exitFrame. A goto goes through these too.
void settle_frame(ScriptOrder order);
// settle_frame(), the tasks that wait for the end, and render.
void finish_frame();

}  // namespace avm2::builtins
