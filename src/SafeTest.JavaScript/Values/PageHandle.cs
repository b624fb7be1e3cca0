using SafeTest.Protocol;

namespace SafeTest.JavaScript.Values;

/// <summary>Names an object that lives in a page. The page gives an object the same number each time.</summary>
internal sealed record PageHandle(Peer Page, int Id);

/// <summary>Calls a function that lives in a page, and blocks until it returns.</summary>
internal delegate JsValue PageFunction(IReadOnlyList<JsValue> arguments);
