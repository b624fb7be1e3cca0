namespace SafeTest.Blazor.Services;

/// <summary>A container that has been made to ask <see cref="ReplaceableServices"/> before it gives a service.</summary>
internal interface IAppContainer
{
    /// <param name="service">A service of one of the types that tests replace.</param>
    /// <param name="root">The built container.</param>
    Replaceability Check(ServiceId service, IServiceProvider root);
}
