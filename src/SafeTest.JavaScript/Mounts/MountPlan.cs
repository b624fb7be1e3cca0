namespace SafeTest.JavaScript.Mounts;

/// <summary>What the page is to show. It is <c>Plan</c> in scene.ts.</summary>
internal sealed record MountPlan : JsObject
{
    /// <summary>The plan of a page that loads with no mount, to be reused.</summary>
    public const string Reuse = "reuse";

    public MountPlan(JsObject content, Uri address, bool isAddressGiven)
    {
        Set("content", content);
        Set("address", address.PathAndQuery + address.Fragment);
        Set("isAddressGiven", isAddressGiven);
    }
}
