package org.example.plugin;

import org.trimem.api.spi.Family;
import org.trimem.testkit.FamilyContract;

class LomaxTest extends FamilyContract {
    @Override
    protected Family family() {
        return new Lomax();
    }
}
