namespace Microsoft.eShopWeb;

/// <summary>An app's own class, in a namespace that starts as the framework's do.</summary>
internal sealed class Basket(int items)
{
    public int Items => items;
}
