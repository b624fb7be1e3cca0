namespace SafeTest.Blazor.Services;

/// <summary>A container that checks <see cref="ReplaceableServices"/> for a replacement before it creates a service.</summary>
internal interface IAppContainer
{
    /// <param name="service">A service of one of the types that tests replace.</param>
    /// <param name="root">The built container.</param>
    Replaceability Check(ServiceId service, IServiceProvider root);
}
