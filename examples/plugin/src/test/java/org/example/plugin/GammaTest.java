package org.example.plugin;

import org.trimem.api.spi.Family;
import org.trimem.testkit.FamilyContract;

class GammaTest extends FamilyContract {
    @Override
    protected Family family() {
        return new Gamma();
    }
}
