namespace SafeTest.Blazor.Services;

/// <summary>One test's replacement of one service.</summary>
internal sealed class Replacement(ServiceId service, Func<IServiceProvider, object> factory)
{
    private volatile bool isUsed;
    private volatile bool wasWithheld;

    public ServiceId Service => service;

    /// <summary>What the test's output should say if nothing got this replacement.</summary>
    public string? UnusedNote => isUsed ? null : $"{service.Call} was set and never used. {Reason}";

    private string Reason => wasWithheld
        ? "Only a singleton or the root provider asked for it, and those get the real service, since they outlive the test."
        : "The app may register it by another type, or may have got its instance before.";

    public object Create(IServiceProvider scope)
    {
        isUsed = true;
        return factory(scope) ?? throw new InvalidOperationException(
            $"The factory of {service.Call} returned null. Return the instance that the app is to get.");
    }

    public void NoteWithheld() => wasWithheld = true;
}
