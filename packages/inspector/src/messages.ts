// The messages stand in several tables, so that a bundle has only those of what it uses.
import { type Messages, reasonsFrom } from "@bylaw/core/internal";

export const shapeMessages = {
  "inspector.required": "%{attribute} is required",
  "inspector.unknown_key": "%{attribute} is not a known field",
  "inspector.unreadable": "%{attribute} could not be read",
  "inspector.too_many": "there are more problems than the %{limit} listed",
  "inspector.should.satisfy": "%{attribute} is not valid",
  "inspector.should.be_one_of": "%{attribute} must be one of: %{values}",
  "inspector.should.be_kind_of": "%{attribute} must be a valid %{kind}",
  "inspector.should_not.be_kind_of": "%{attribute} must not be of type %{kind}",
} as const satisfies Messages;

export const emptyMessages = {
  "inspector.should.be_empty": "%{attribute} must be empty",
  "inspector.should_not.be_empty": "%{attribute} must not be empty",
} as const satisfies Messages;

export const exactSizeMessages = {
  "inspector.should.have_exactly": "%{attribute} must have a length of exactly %{count}",
  "inspector.should_not.have_exactly": "%{attribute} must not have a length of %{count}",
} as const satisfies Messages;

export const leastSizeMessages = {
  "inspector.should.have_at_least": "%{attribute} must have a length of at least %{count}",
  "inspector.should_not.have_at_least": "%{attribute} must have a length below %{count}",
} as const satisfies Messages;

export const mostSizeMessages = {
  "inspector.should.have_at_most": "%{attribute} must have a length of at most %{count}",
  "inspector.should_not.have_at_most": "%{attribute} must have a length above %{count}",
} as const satisfies Messages;

export const blankMessages = {
  "inspector.should.be_blank": "%{attribute} must be blank",
  "inspector.should_not.be_blank": "%{attribute} must not be blank",
} as const satisfies Messages;

export const emailMessages = {
  "inspector.should.be_an_email": "%{attribute} must be an email address",
  "inspector.should_not.be_an_email": "%{attribute} must not be an email address",
} as const satisfies Messages;

export const matchMessages = {
  "inspector.should.match": "%{attribute} is not in the expected format",
  "inspector.should_not.match": "%{attribute} is in a format that is not allowed",
} as const satisfies Messages;

export const formatMessages = {
  "inspector.should.be_a_url": "%{attribute} must be a URL",
  "inspector.should_not.be_a_url": "%{attribute} must not be a URL",
  "inspector.should.be_a_uuid": "%{attribute} must be a UUID",
  "inspector.should_not.be_a_uuid": "%{attribute} must not be a UUID",
} as const satisfies Messages;

export const truthMessages = {
  "inspector.should.be_true": "%{attribute} must be true",
  "inspector.should_not.be_true": "%{attribute} must not be true",
  "inspector.should.be_false": "%{attribute} must be false",
  "inspector.should_not.be_false": "%{attribute} must not be false",
} as const satisfies Messages;

export const greaterMessages = {
  "inspector.should.be_greater_than": "%{attribute} must be greater than %{limit}",
  "inspector.should_not.be_greater_than": "%{attribute} must not be greater than %{limit}",
} as const satisfies Messages;

export const lessMessages = {
  "inspector.should.be_less_than": "%{attribute} must be less than %{limit}",
  "inspector.should_not.be_less_than": "%{attribute} must not be less than %{limit}",
} as const satisfies Messages;

export const atLeastMessages = {
  "inspector.should.be_at_least": "%{attribute} must be at least %{limit}",
  "inspector.should_not.be_at_least": "%{attribute} must be less than %{limit}",
} as const satisfies Messages;

export const atMostMessages = {
  "inspector.should.be_at_most": "%{attribute} must be at most %{limit}",
  "inspector.should_not.be_at_most": "%{attribute} must be greater than %{limit}",
} as const satisfies Messages;

export const dateMessages = {
  "inspector.should.be_after": "%{attribute} must be after %{limit}",
  "inspector.should_not.be_after": "%{attribute} must not be after %{limit}",
  "inspector.should.be_before": "%{attribute} must be before %{limit}",
  "inspector.should_not.be_before": "%{attribute} must not be before %{limit}",
} as const satisfies Messages;

export const multipleMessages = {
  "inspector.should.be_multiple_of": "%{attribute} must be a multiple of %{step}",
  "inspector.should_not.be_multiple_of": "%{attribute} must not be a multiple of %{step}",
} as const satisfies Messages;

export const decimalMessages = {
  "inspector.should.have_scale": {
    one: "%{attribute} must have at most %{count} decimal place",
    other: "%{attribute} must have at most %{count} decimal places",
  },
  "inspector.should.have_whole_digits": {
    one: "%{attribute} must have at most %{count} digit before the decimal mark",
    other: "%{attribute} must have at most %{count} digits before the decimal mark",
  },
} as const satisfies Messages;

const formMessages = {
  "inspector.ambiguous_number": "%{attribute} could mean %{smaller} or %{larger}: write it as one of these",
} as const satisfies Messages;

const compositeMessages = {
  "inspector.invalid_key": "%{attribute} is not allowed as a key",
  "inspector.no_match": "%{attribute} matches none of the accepted forms",
  "inspector.no_shape": "%{attribute} is of a class that has no registered shape",
  "inspector.too_deep": "%{attribute} contains itself or is nested more than %{limit} levels deep",
  "inspector.conflict": "%{attribute} is read in two ways that do not agree",
} as const satisfies Messages;

export const messages: Messages = /* @__PURE__ */ Object.assign(
  {},
  shapeMessages,
  emptyMessages,
  exactSizeMessages,
  leastSizeMessages,
  mostSizeMessages,
  blankMessages,
  emailMessages,
  matchMessages,
  formatMessages,
  truthMessages,
  greaterMessages,
  lessMessages,
  atLeastMessages,
  atMostMessages,
  dateMessages,
  multipleMessages,
  decimalMessages,
  formMessages,
  compositeMessages,
);

export const inspectorReason = /* @__PURE__ */ reasonsFrom(shapeMessages);
export const formReason = /* @__PURE__ */ reasonsFrom(formMessages);
export const compositeReason = /* @__PURE__ */ reasonsFrom(compositeMessages);
