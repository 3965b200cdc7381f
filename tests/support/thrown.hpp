// Checks that a call throws limn::Error of a kind and with a cause.
#pragma once

#include <boost/test/unit_test.hpp>
#include <string_view>

#include "limn/error.hpp"

namespace limn::test {

/// For BOOST_TEST: whether `call` throws `code` with `cause` somewhere in its message.
template <typename Call>
boost::test_tools::predicate_result throws(ErrorCode code, std::string_view cause, Call call) {
  boost::test_tools::predicate_result result = false;
  try {
    call();
    result.message() << "nothing was thrown";
  } catch (const Error& error) {
    result = error.code() == code && std::string_view(error.what()).find(cause) != cause.npos;
    result.message() << "code " << static_cast<int>(error.code()) << ": " << error.what();
  }
  return result;
}

}  // namespace limn::test
