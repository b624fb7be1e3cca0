namespace SafeTest.Browsers.Driver;

/// <summary>A call that is on its way to Playwright's driver.</summary>
/// <param name="Subject">The object that it is made on.</param>
/// <param name="Method">Its name in Playwright's protocol.</param>
/// <param name="Arguments">By their names in the protocol. A listener may change them.</param>
/// <param name="IsUnanswered">Asks whether it still waits for its answer.</param>
internal sealed record DriverCall(object Subject, string Method, IDictionary<string, object> Arguments, Func<bool> IsUnanswered)
{
    /// <summary>The kind of object that it is made on, such as Page or Frame.</summary>
    public string Target => Subject.GetType().Name;

    /// <summary>The name of the action, if this call is one of several that make it up.</summary>
    public string? Title { get; init; }

    /// <summary>In milliseconds, where 0 is no limit. Null for a call that has none.</summary>
    public float? Timeout { get; init; }

    /// <summary>What a listener wants done before the call is sent. If that fails, the call fails with it.</summary>
    public Func<Task>? Preparation { get; set; }

    /// <summary>What a listener wants done if the call gets no answer within the wait limit.</summary>
    public Action? OnWaitLimit { get; set; }

    public object? this[string argument] => Arguments.TryGetValue(argument, out var value) ? value : null;
}
