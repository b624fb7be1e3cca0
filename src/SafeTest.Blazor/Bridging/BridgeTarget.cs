namespace SafeTest.Blazor.Bridging;

/// <summary>Whether a bridge's parameter stands for a component or a service.</summary>
internal enum BridgeTarget
{
    Component,
    Service,
}
