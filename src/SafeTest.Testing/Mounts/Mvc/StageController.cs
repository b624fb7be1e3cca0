using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;

namespace SafeTest.Mounts.Mvc;

/// <summary>Gives filters what they expect of a page: a <see cref="Controller"/> that returns a <see cref="ViewResult"/>.</summary>
internal sealed class StageController : Controller
{
    public ViewResult Show()
    {
        var result = View();
        result.ViewEngine = HttpContext.Features.GetRequiredFeature<StageView>();
        return result;
    }
}
