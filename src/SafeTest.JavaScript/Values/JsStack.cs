namespace SafeTest.JavaScript.Values;

/// <summary>The stack of an error from a page.</summary>
/// <param name="Text">The frames, in the form of .NET's, which test runners and editors turn into links.</param>
/// <param name="Location">The file and line of the first frame in the front end's own source, if there is one.</param>
internal sealed record JsStack(string Text, string? Location);
